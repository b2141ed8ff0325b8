import type { Page } from "../analysis";
import { childrenOf, type Message, type Node, type Script, type Token, tokenize } from "../fscript/syntax";
import { touches } from "../text/span";

/** Tokens tell what is being typed even where the text does not parse; the tree tells what it belongs to. */
export interface ScriptPosition {
  /** The comment, string, name, keyword or compact block that the cursor is in, or has just typed. */
  readonly current: Token | undefined;
  /** The tokens before that, without spaces and comments. */
  readonly before: readonly Token[];
  readonly script: Script;
}

export function scriptPositionAt(page: Page, offset: number): ScriptPosition | undefined {
  const script = page.scriptAt(offset);
  if (!script) return undefined;
  const tokens = tokenize(page.file.text, script.span);
  const current = tokens.find((token) => holds(token, offset));
  const start = current?.span.start ?? offset;
  const before = tokens.filter(
    ({ kind, span }) => span.end <= start && kind !== "whitespace" && kind !== "comment",
  );
  return { current, before, script };
}

function holds({ kind, span, text, fault }: Token, offset: number): boolean {
  const isInside = span.start < offset && offset < span.end;
  switch (kind) {
    case "name":
    case "number":
    case "compactBlock":
      return touches(span, offset);
    case "keyword":
      return isInside || offset === span.start;
    case "string":
      return isInside || (offset === span.end && fault !== undefined);
    case "comment":
      return isInside || (offset === span.end && !/."$/s.test(text));
    default:
      return false;
  }
}

/** The nodes that hold the character at `offset`, innermost first. */
export function nodesAround(script: Script, offset: number): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | undefined = script; node;) {
    nodes.push(node);
    node = childrenOf(node).find(({ span }) => span.start <= offset && offset < span.end);
  }
  return nodes.reverse();
}

/** The message that a send is, or the last that a cascade has begun by `offset`. */
export function messageOf(node: Node | undefined, offset: number): Message | undefined {
  if (node?.kind === "send") return node;
  return node?.kind === "cascade"
    ? node.messages.findLast(({ parts }) => parts[0].span.start < offset)
    : undefined;
}

/** The part of a keyword message's selector that is written before `offset`. */
export function keywordsBefore({ parts }: Message, offset: number): string {
  return parts.map(({ text, span }) => (span.end <= offset ? text : "")).join("");
}
