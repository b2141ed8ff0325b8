import { walk, type Node, type ParsedScript, type Script, type Token } from "../fscript/syntax";
import { isOpenComment } from "../template";
import type { Edit } from "../text/problem";
import { ScriptPlan, type Item } from "./script-plan";

export interface Layout {
  readonly indent: string;
  readonly newline: string;
  /** What each line starts with, before its own indentation. */
  readonly margin: string;
}

/** The whitespace around a whole script, given whether it has several lines and its last token. */
type Surroundings = (isBroken: boolean, last: string) => { readonly before: string; readonly after: string };

interface Bracket {
  /** Of the line that it opens on. */
  readonly level: number;
  readonly holdsStatements: boolean;
}

const OPENERS = new Set(["(", "[", "{", "#{"]);
const CLOSERS = new Set([")", "]", "}"]);
const PRINTING = new Set(["printString", "description"]);

/** An edit for each gap between tokens. The tokens themselves, comments too, stay as they are. */
export function layOutScript(
  { script, tokens }: Pick<ParsedScript, "script" | "tokens">,
  { indent, newline, margin }: Layout,
  surroundings: Surroundings,
): Edit[] {
  const { items, isBroken } = new ScriptPlan(script, tokens);
  const last = items.at(-1)?.token;
  // An open comment would take in whatever whitespace is put after it.
  if (!last || isOpenComment(last) || printsItsSource(script)) return [];

  const { before, after } = surroundings(isBroken, last.text);
  const edits: Edit[] = [];
  const brackets: Bracket[] = [];
  let level = 0;
  items.forEach((item, at) => {
    const previous = items[at - 1]?.token;
    const closed = CLOSERS.has(item.token.kind) ? brackets.pop() : undefined;
    let text = before;
    if (previous && startsLine(item, previous)) {
      level = closed?.level ?? levelInside(brackets.at(-1), continues(items, at));
      const blank = item.breaks > 1 && !closed && !OPENERS.has(previous.kind) && previous.kind !== "operator";
      text = newline.repeat(blank ? 2 : 1) + margin + indent.repeat(level);
    } else if (previous) {
      text = isSpaced(previous, item) ? " " : "";
    }
    edits.push({
      span: { start: previous?.span.end ?? script.span.start, end: item.token.span.start },
      text,
    });
    if (OPENERS.has(item.token.kind))
      brackets.push({ level, holdsStatements: item.holdsStatements ?? false });
  });
  return [...edits, { span: { start: last.span.end, end: script.span.end }, text: after }];
}

function startsLine({ gap, breaks, token }: Item, previous: Token): boolean {
  const isSeparator = token.kind === "." && previous.kind !== "comment";
  return gap === "line" || (breaks > 0 && gap !== "joined" && !isSeparator);
}

function levelInside(bracket: Bracket | undefined, isContinuation: boolean): number {
  if (!bracket) return Number(isContinuation);
  return bracket.level + 1 + Number(isContinuation && bracket.holdsStatements);
}

/** A comment is indented as the code after it. */
function continues(items: readonly Item[], at: number): boolean {
  let code = at;
  while (items[code]?.token.kind === "comment") code++;
  const item = items[code];
  return item !== undefined && !item.startsStatement && !CLOSERS.has(item.token.kind);
}

function isSpaced(previous: Token, { token, gap }: Item): boolean {
  // Two such brackets in a row are a template's delimiter.
  const [end, start] = [previous.text.at(-1), token.text.charAt(0)];
  if (end === start && "[]{}".includes(start)) return true;
  if (gap) return gap !== "none";
  if (token.kind === "comment") return true;
  if (CLOSERS.has(token.kind) || token.kind === "." || token.kind === "," || token.kind === ";") return false;
  return (
    !OPENERS.has(previous.kind) &&
    previous.kind !== "keyword" &&
    previous.kind !== ":" &&
    previous.kind !== "^"
  );
}

/** A block prints as its source text, so laying it out would change the page. */
function printsItsSource(script: Script): boolean {
  const isBlock = (node: Node | undefined): boolean =>
    node?.kind === "parenthesized" ? isBlock(node.expression) : node?.kind === "block";
  let prints = isBlock(script.statements.at(-1));
  walk(script, (node) => {
    prints ||= node.kind === "send" && PRINTING.has(node.selector) && isBlock(node.receiver);
  });
  return prints;
}
