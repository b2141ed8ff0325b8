import { CONSOLE_LIBRARY } from "../../engine/console/library";
import { isScalar, type Structure } from "../../engine/console/structure";
import { Runtime } from "../../engine/fscript/runtime";
import { box, FSDate, type Value } from "../../engine/fscript/values";
import type { ValueNode } from "../inspection/value-node";
import { ValueTree } from "../inspection/value-tree";

/** A result, and the variables that its script set, as rows that open. */
export interface ResultOutline {
  readonly tree: ValueTree;
  readonly result: ValueNode;
  readonly variables: readonly ValueNode[];
}

/** Its records open along their relationships, so it holds only while the database stays as it is. */
export function liveOutline(
  value: Value,
  variables: ReadonlyMap<string, Value>,
  runtime: Runtime,
): ResultOutline {
  const tree = new ValueTree(runtime);
  return {
    tree,
    result: tree.node("result", value),
    variables: Array.from(variables, ([name, held]) => tree.node(name, held)),
  };
}

/** Lets go of the records, and shows what they held. Of a variable, only its one line is left. */
export function detachedOutline(live: ResultOutline, root: Structure): ResultOutline {
  const tree = new ValueTree(new Runtime({ library: CONSOLE_LIBRARY }));
  const node = (name: string, structure: Structure): ValueNode => {
    if (structure instanceof Date) return tree.node(name, FSDate.fromEpochMilliseconds(structure.getTime()));
    if (isScalar(structure)) return tree.node(name, box(structure));
    const entries = [...structure.entries()];
    return tree.group(name, `(${entries.length})`, entries, ([key, item]) => node(String(key), item));
  };
  return {
    tree,
    result: isScalar(root) ? { ...live.result, handle: undefined } : node("result", root),
    variables: live.variables.map((variable) => ({ ...variable, handle: undefined })),
  };
}
