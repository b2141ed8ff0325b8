import { DAYLITE_LIBRARY } from "../../engine/daylite/library";
import { RunError, Runtime, valueForKeyPath } from "../../engine/fscript/runtime";
import type { Value } from "../../engine/fscript/values";
import type { Observation, RunRequest, ScriptRun } from "../../engine/report";
import {
  chooseDelimiters,
  expressionsOf,
  keyPathsOf,
  parseTemplate,
  RESERVED_NAMES,
  type Tag,
  tagAt,
} from "../../engine/template";
import type { SourceFile } from "../../engine/text/source-file";
import { spanning, touches, type Word } from "../../engine/text/span";
import { linkTo } from "../inspection/source-link";
import type { ValueNode } from "../inspection/value-node";
import { ValueTree } from "../inspection/value-tree";
import type { Inspection } from "../protocol/panel-messages";
import type { ValueAtCursor } from "./job";

const CHILDREN_IN_HOVER = 8;

/** What a run's variables held and its scripts gave, for the inspector and for hovers. */
export class RunValues {
  readonly tree: ValueTree;
  private readonly runtime: Runtime;

  constructor(
    private readonly observation: Observation,
    private readonly request: RunRequest,
  ) {
    const { now, region } = request.scenario;
    this.runtime = new Runtime({ library: DAYLITE_LIBRARY, now, region, limits: request.limits });
    this.tree = new ValueTree(this.runtime);
  }

  get inspection(): Omit<Inspection, "run"> {
    const { variables, globals, scripts } = this.observation;
    const nodes = (values: Iterable<[string, Value]>): ValueNode[] =>
      [...values].map(([name, value]) => this.tree.node(name, value));
    const reserved = nodes([...globals].filter(([name]) => RESERVED_NAMES.has(name) && name !== "globals"));
    const published = nodes([...globals].filter(([name]) => !RESERVED_NAMES.has(name)));
    const hidden = (name: string): string => (globals.has(name) ? `${name} (in the template)` : name);
    const byPlace = new Map<string, ScriptRun[]>();
    for (const run of scripts) {
      const key = `${run.place.file.path}:${run.place.span.start}`;
      if (byPlace.get(key)?.push(run) === undefined) byPlace.set(key, [run]);
    }
    return {
      variables: [
        ...published,
        ...nodes([...variables].map(([name, value]) => [hidden(name), value])),
        this.tree.group("Reserved names", "", reserved, (node) => node),
      ],
      scripts: [...byPlace.values()].flatMap((runs, at) => this.scriptNode(`Script ${at + 1}`, runs) ?? []),
    };
  }

  /** The value of the variable or key path at `offset`. In a loop, that of the last pass. */
  at(file: SourceFile, offset: number): ValueAtCursor | undefined {
    const delimiters = this.request.delimiters ?? chooseDelimiters(file.text);
    const tag = tagAt(parseTemplate(file.text, { delimiters, rulings: this.request.rulings }), offset);
    const [first, ...keys] = tag ? wordsAt(tag, offset) : [];
    if (!tag || !first) return undefined;
    const { scripts, variables, globals } = this.observation;
    const script = scripts.findLast(
      ({ place }) => place.file.path === file.path && touches(place.span, offset),
    );
    const scope = [script?.variables, variables, globals].find((each) => each?.has(first.text));
    if (!scope) return undefined;
    const span = spanning(first.span, (keys.at(-1) ?? first).span);
    try {
      this.runtime.budget.restart();
      const value = valueForKeyPath(
        scope.get(first.text) ?? null,
        keys.map(({ text }) => text),
        this.runtime,
      );
      const node = this.tree.node(file.slice(span), value);
      return { span, node, children: this.tree.children(node.handle ?? 0, 0, CHILDREN_IN_HOVER) };
    } catch (error) {
      if (error instanceof RunError) return undefined;
      throw error;
    }
  }

  private scriptNode(name: string, runs: readonly ScriptRun[]): ValueNode | undefined {
    const [first] = runs;
    if (!first) return undefined;
    if (runs.length === 1) return this.passNode(name, first);
    const passes = this.tree.group(name, `ran ${runs.length.toLocaleString("en")} times`, runs, (run, at) =>
      this.passNode(`Pass ${at + 1}`, run),
    );
    return { ...passes, link: linkTo(first.place) };
  }

  /** Shows the result, and opens on it and on the script's own variables. */
  private passNode(name: string, { place, result, variables }: ScriptRun): ValueNode {
    const shown = result === undefined ? undefined : this.tree.node("(result)", result);
    const inside = [...(shown?.handle ? [["(result)", result ?? null] as const] : []), ...variables];
    const group = this.tree.group(name, shown?.summary ?? "failed", inside, ([key, value]) =>
      this.tree.node(key, value),
    );
    return { ...group, kind: shown?.kind ?? "nothing", link: linkTo(place) };
  }
}

/** A variable at the offset, with the keys that follow it up to there. */
function wordsAt(tag: Tag, offset: number): readonly Word[] {
  const isHere = ({ span }: Pick<Word, "span">): boolean => touches(span, offset);
  if (tag.kind === "fscript") return tag.tokens.filter((token) => token.kind === "name" && isHere(token));
  if ("variable" in tag && tag.variable && isHere(tag.variable)) return [tag.variable];
  const path = expressionsOf(tag).flatMap(keyPathsOf).find(isHere);
  return path?.segments.filter(({ span }) => span.start <= offset) ?? [];
}
