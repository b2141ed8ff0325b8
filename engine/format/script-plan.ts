import {
  childrenOf,
  type Body,
  type ClassDefinition,
  type Node,
  type Script,
  type Send,
  type Token,
} from "../fscript/syntax";

/** A keyword message longer than this, not counting spaces, gets a line for each keyword. */
const LONGEST_MESSAGE = 90;

/** A token other than whitespace, with what the layout needs to know of it. */
export interface Item {
  readonly token: Token;
  /** How many line breaks the author put before it. */
  readonly breaks: number;
  /** Whether the author put any whitespace before it. */
  readonly spaced: boolean;
  /** `line` starts a new line; `none` and `space` hold unless the author broke the line; `joined` always does. */
  gap?: "line" | "none" | "space" | "joined";
  /** It starts a statement or a declaration, so its line is no continuation. */
  startsStatement?: boolean;
  /** A bracket around statements or declarations. */
  holdsStatements?: boolean;
}

/** Decides from the tree where lines must break. The author's other line breaks stay. */
export class ScriptPlan {
  readonly items: Item[] = [];
  /** Whether the script needs more than one line. */
  readonly isBroken: boolean;
  private readonly byStart = new Map<number, number>();
  private readonly byEnd = new Map<number, number>();
  /** For each item, the length of all before it. */
  private readonly lengths = [0];

  constructor(script: Script, tokens: readonly Token[]) {
    let space = "";
    for (const token of tokens) {
      if (token.kind === "whitespace") {
        space = token.text;
        continue;
      }
      this.byStart.set(token.span.start, this.items.length);
      this.byEnd.set(token.span.end, this.items.length);
      this.lengths.push((this.lengths.at(-1) ?? 0) + token.text.length);
      this.items.push({ token, breaks: space.split(/\r\n?|\n/).length - 1, spaced: space !== "" });
      space = "";
    }
    // Children come first, since a break inside a block breaks the block. Long chains are too deep to recurse.
    const nodes: Node[] = [script];
    for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
    for (const node of nodes.reverse()) this.plan(node);
    this.isBroken = /[\r\n]/.test(space) || this.breaksWithin(-1, this.items.length - 1);
  }

  private plan(node: Node): void {
    switch (node.kind) {
      case "script":
        return this.planStatements(node.statements, node.statements.length > 1);
      case "block":
      case "method":
        return this.planBody(node);
      case "class":
        return this.planClass(node);
      case "send":
        return this.planSend(node);
      case "number":
        if (this.last(node) > this.first(node)) this.mark(this.last(node), { gap: "none" });
        return;
      default:
        return;
    }
  }

  private planStatements(statements: readonly Node[], isBroken: boolean): void {
    for (const statement of statements) {
      this.mark(
        this.first(statement),
        isBroken ? { startsStatement: true, gap: "line" } : { startsStatement: true },
      );
    }
  }

  private planBody(body: Body & Node): void {
    const [first, last] = [this.first(body), this.last(body)];
    const content = body.statements[0] ? this.first(body.statements[0]) : last;
    let opening = first;
    if (body.kind === "method") {
      while (opening < content && this.items[opening]?.token.kind !== "{") opening++;
      this.keepGaps(first + 1, opening);
    }
    this.mark(opening, { holdsStatements: true });
    const isBroken = body.kind === "method" || body.statements.length > 1 || this.breaksWithin(opening, last);
    this.planStatements(body.statements, isBroken);
    if (!isBroken) return;
    this.mark(last, { gap: "line" });
    if (this.items[last + 1]?.token.kind === "keyword") this.mark(last + 1, { gap: "joined" });
  }

  private planClass(definition: ClassDefinition): void {
    const [first, last] = [this.first(definition), this.last(definition)];
    const content = definition.methods[0] ? this.first(definition.methods[0]) : last;
    this.keepGaps(first + 1, content);
    let opening = first;
    while (opening < content && this.items[opening]?.token.kind !== "{") opening++;
    this.mark(opening, { holdsStatements: true, gap: "space" });
    for (let at = opening + 1; at < content; at++) this.mark(at, { startsStatement: true });
    if (opening + 1 === last) return;
    this.mark(opening + 1, { gap: "line" });
    this.planStatements(definition.methods, true);
    this.mark(last, { gap: "line" });
  }

  private planSend(send: Send): void {
    if (send.parts.length < 2 || send.args.some(({ kind }) => kind === "block")) return;
    const [first, last] = [this.first(send), this.last(send)];
    const length = (this.lengths[last + 1] ?? 0) - (this.lengths[first] ?? 0);
    if (length <= LONGEST_MESSAGE || this.breaksWithin(first, last)) return;
    for (const part of send.parts.slice(1)) this.mark(this.first(part), { gap: "line" });
  }

  /** Declarations have C types in them, whose spacing is the author's. */
  private keepGaps(from: number, to: number): void {
    for (let at = from; at < to; at++) this.mark(at, { gap: this.items[at]?.spaced ? "space" : "none" });
  }

  private breaksWithin(after: number, last: number): boolean {
    for (let at = after + 1; at <= last; at++) {
      const item = this.items[at];
      if (item && (item.breaks > 0 || item.gap === "line")) return true;
    }
    return false;
  }

  private mark(at: number, facts: Partial<Item>): void {
    const item = this.items[at];
    if (item) Object.assign(item, facts);
  }

  private first({ span }: Pick<Node, "span">): number {
    return this.byStart.get(span.start) ?? -1;
  }

  private last({ span }: Pick<Node, "span">): number {
    return this.byEnd.get(span.end) ?? -1;
  }
}
