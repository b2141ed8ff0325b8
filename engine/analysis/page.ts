import type { Expression, Script, Statement } from "../fscript/syntax";
import type { Expression as TagExpression, Template } from "../template";
import type { Problem } from "../text/problem";
import { touches, type Span } from "../text/span";
import type { TextFile } from "../text/text-file";
import { UNKNOWN, type Type } from "../types";
import { Findings, type Surroundings } from "./inference/findings";
import { Scope } from "./inference/scope";
import { ScriptWalker } from "./inference/script-walker";
import { followKeysInString } from "./inference/strings";
import { TemplateWalker } from "./inference/template-walker";
import type { KeyUse, MessageUse, StringUse } from "./model/uses";
import type { Occurrence, Variable } from "./model/variable";
import type { Syntax } from "./syntax";
import type { Members } from "./types/members";

/** What the names and values of a page or a `.fscript` file mean. */
export class Page implements Syntax {
  readonly file: TextFile;
  readonly template: Template | undefined;
  readonly scripts: readonly Script[];
  /** Of the syntax alone. */
  readonly problems: readonly Problem[];
  readonly members: Members;
  readonly variables: readonly Variable[];
  /** In the order of the text. */
  readonly occurrences: readonly Occurrence[];
  /** Those of each script, and of each block in one. */
  readonly statementLists: readonly (readonly Statement[])[];
  readonly messages: readonly MessageUse[];
  readonly keys: readonly KeyUse[];
  readonly strings: readonly StringUse[];
  /** Keys that scripts put into dictionaries, whichever those are. */
  readonly storedKeys: ReadonlySet<string>;
  /** Those of the methods that scripts define. */
  readonly definedSelectors: ReadonlySet<string>;
  /** Here or in another page: Daylite keeps a class, and methods added to one, once a script has defined them. */
  readonly definesSelector: (selector: string) => boolean;
  /** Some variables' names are only worked out as the page runs. */
  readonly publishesComputedNames: boolean;
  readonly readsComputedNames: boolean;
  private readonly tentative: readonly Span[];
  private readonly types: ReadonlyMap<Expression | TagExpression, Type>;

  constructor({ file, template, scripts, problems }: Syntax, surroundings: Surroundings) {
    const findings = new Findings(surroundings, { start: 0, end: file.text.length });
    if (template) new TemplateWalker(findings).follow(template.body);
    else for (const script of scripts) new ScriptWalker(findings, script, new Scope()).follow();
    for (const use of findings.strings) followKeysInString(findings, use, file.text);
    for (const { occurrences } of findings.variables) putInOrder(occurrences);
    putInOrder(findings.occurrences);

    this.file = file;
    this.template = template;
    this.scripts = scripts;
    this.problems = problems;
    this.members = findings.members;
    this.variables = findings.variables;
    this.occurrences = findings.occurrences;
    this.statementLists = [...scripts, ...findings.followedBlocks].map(({ statements }) => statements);
    this.messages = findings.messages;
    this.keys = findings.keys;
    this.strings = findings.strings;
    this.storedKeys = findings.storedKeys;
    this.definedSelectors = findings.definedSelectors;
    this.publishesComputedNames = findings.publishesComputedNames;
    this.readsComputedNames = findings.readsComputedNames;
    this.definesSelector = (name): boolean =>
      this.definedSelectors.has(name) || surroundings.definesSelector(name);
    this.tentative = findings.tentative;
    this.types = findings.types;
  }

  /** Any expression of a script or a tag. */
  typeOf(expression: Expression | TagExpression): Type {
    return this.types.get(expression) ?? UNKNOWN;
  }

  /** The code there tests types, catches its own failure, or runs on several types, so ours prove no mistake. */
  isTentative(offset: number): boolean {
    return this.tentative.some((span) => touches(span, offset));
  }

  scriptAt(offset: number): Script | undefined {
    return touching(this.scripts, offset);
  }

  occurrenceAt(offset: number): Occurrence | undefined {
    return touching(this.occurrences, offset);
  }

  keyAt(offset: number): KeyUse | undefined {
    return this.keys.find(({ word }) => touches(word.span, offset));
  }

  stringAt(offset: number): StringUse | undefined {
    return this.strings.find(({ literal }) => touches(literal.content, offset));
  }

  /** The message that has a word of its selector there. */
  messageAt(offset: number): MessageUse | undefined {
    return this.messages.find(({ message }) => message.parts.some(({ span }) => touches(span, offset)));
  }

  /** What a name there could mean, innermost first. */
  variablesAt(offset: number): Variable[] {
    const inScript = this.scriptAt(offset) !== undefined;
    const visible = this.variables.filter(({ name, kind, scope, occurrences }) => {
      if (kind === "unresolved" || !touches(scope, offset)) return false;
      if (kind === "script") return (occurrences[0]?.span.end ?? 0) < offset;
      return inScript || (kind !== "class" && !(kind === "reserved" && name === "sys"));
    });
    const innermostFirst = visible.sort((a, b) => nearness(b) - nearness(a));
    const seen = new Set<string>();
    return innermostFirst.filter(({ name }) => !seen.has(name) && seen.add(name));
  }

  /** The type that a variable was last seen to have before that place. */
  typeOfVariable(variable: Variable, offset: number): Type {
    return variable.occurrences.findLast(({ span }) => span.end <= offset)?.type ?? variable.type;
  }
}

/** Globals come last wherever they were published, since any local name hides them. */
function nearness({ kind, scope }: Variable): number {
  return ["local", "script", "loop", "loopIndex"].includes(kind) ? scope.start + 1 : 0;
}

/** A tag nested in a script is met twice, as a tag and as the script's text, but is one occurrence. */
function putInOrder(occurrences: Occurrence[]): void {
  if (occurrences.length < 2) return;
  occurrences.sort((a, b) => a.span.start - b.span.start);
  let kept = 0;
  for (const each of occurrences) {
    if (kept === 0 || each.span.start !== occurrences[kept - 1]?.span.start) occurrences[kept++] = each;
  }
  occurrences.length = kept;
}

/** `items` are in order and do not overlap. */
export function touching<Item extends { readonly span: Span }>(
  items: readonly Item[],
  offset: number,
): Item | undefined {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.span.end ?? Infinity) < offset) low = middle + 1;
    else high = middle;
  }
  const item = items[low];
  return item && touches(item.span, offset) ? item : undefined;
}
