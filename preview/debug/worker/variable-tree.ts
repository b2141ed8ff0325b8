import type { DebugProtocol } from "@vscode/debugprotocol";
import type { VariableScope } from "../../../engine/fscript/runtime";
import { FSArray, FSString, KeyedObject, type Value } from "../../../engine/fscript/values";
import { PAGE_SIZE, type ValueNode } from "../../inspection/value-node";
import { ValueTree } from "../../inspection/value-tree";

/** For a client that does not ask for pages. */
const MOST_ROWS = 10_000;
const LONGEST_TEXT = 10_000;

/** What a handle stands for, where that is a value. */
interface Parent {
  readonly value: Value;
  readonly node: ValueNode;
  /** F-Script that gives it, for Add to Watch and Copy Value. */
  expression?: string | undefined;
}

/** The scopes and values of one stop, as the protocol's variables. */
export class VariableTree extends ValueTree {
  private readonly scopes = new Map<number, { readonly scope: VariableScope; readonly frameId: number }>();
  private readonly values = new Map<number, Parent>();

  /** Text of several lines, such as the output so far, opens on its lines. */
  override node(name: string, value: Value): ValueNode {
    const lines = value instanceof FSString ? value.text.split(/\r\n?|\n/) : [];
    const { handle, childCount } =
      lines.length > 1
        ? this.group(name, "", lines, (line, at) => this.node(String(at + 1), FSString.of(line)))
        : {};
    const plain = super.node(name, value);
    const node = {
      ...plain,
      ...(value instanceof FSString && { summary: quoted(value.text), handle, childCount: childCount ?? 0 }),
    };
    if (node.handle) this.values.set(node.handle, { ...this.values.get(node.handle), value, node });
    return node;
  }

  scope(scope: VariableScope, frameId: number): DebugProtocol.Scope {
    // A group of one only reserves a handle: the names are read afresh, as the console may add some.
    const { handle = 0 } = this.group(scope.title, "", [null], () => this.node("", null));
    this.scopes.set(handle, { scope, frameId });
    const presentationHint = scope.title === "Locals" ? "locals" : undefined;
    return { name: scope.title, variablesReference: handle, expensive: false, presentationHint };
  }

  scopeAt(handle: number): { readonly scope: VariableScope; readonly frameId: number } | undefined {
    return this.scopes.get(handle);
  }

  valueAt(handle: number): Value | undefined {
    return this.values.get(handle)?.value;
  }

  variable(node: ValueNode, expression?: string): DebugProtocol.Variable {
    const { name, summary, type, handle = 0, childCount } = node;
    const parent = this.values.get(handle);
    if (parent) parent.expression ??= expression;
    return {
      name,
      value: summary,
      type,
      evaluateName: expression,
      variablesReference: handle,
      ...(handle > 0 && { [isPaged(node) ? "indexedVariables" : "namedVariables"]: childCount }),
    };
  }

  variables(asked: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const { variablesReference: handle, filter, start = 0 } = asked;
    const count = asked.count || Infinity;
    const scope = this.scopes.get(handle)?.scope;
    const parent = this.values.get(handle);
    if (filter && filter !== (parent && isPaged(parent.node) ? "indexed" : "named")) return [];
    if (scope) return this.ofScope(scope).slice(start, start + count);
    if (!parent) return [];
    const rows = this.children(handle, start, Math.min(count, MOST_ROWS)).map((node) =>
      this.variable(node, expressionOfChild(parent, node.name)),
    );
    const leftOut = Math.min(count, parent.node.childCount - start) - rows.length;
    const more = { name: "…", value: `${leftOut.toLocaleString("en")} more`, variablesReference: 0 };
    return leftOut > 0 ? [...rows, more] : rows;
  }

  private ofScope(scope: VariableScope): DebugProtocol.Variable[] {
    // `globals` holds the very names that it is listed among.
    const names = scope.names().filter((name) => name !== "globals");
    return names.map((name) => {
      const variable = this.variable(this.node(name, scope.get(name) ?? null), scope.set && name);
      return scope.set ? variable : { ...variable, presentationHint: { attributes: ["readOnly"] } };
    });
  }
}

function isPaged({ kind, childCount }: ValueNode): boolean {
  return kind === "list" || kind === "text" || (kind !== "record" && childCount > PAGE_SIZE);
}

function quoted(text: string): string {
  return text.length > LONGEST_TEXT ? `'${text.slice(0, LONGEST_TEXT)}…` : `'${text}'`;
}

function expressionOfChild({ value, expression }: Parent, name: string): string | undefined {
  if (expression === undefined) return undefined;
  const receiver = /^[\w ]+$|^\(.*\)[\w ]*$/.test(expression) ? expression : `(${expression})`;
  if (value instanceof FSArray) return `${receiver} at:${name}`;
  if (!/^\w+$/.test(name) || !value?.keyNames().includes(name)) return undefined;
  return value instanceof KeyedObject ? `${receiver} ${name}` : `${receiver} valueForKey:'${name}'`;
}
