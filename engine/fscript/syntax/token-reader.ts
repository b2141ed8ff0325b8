import type { Problem } from "../../text/problem";
import type { Span } from "../../text/span";
import type { Token, TokenKind } from "./lexer";

const MOST_PROBLEMS = 100;
/** In tokens. It keeps the parsing of broken text linear. */
const FURTHEST_LOOK = 200;
const OPENERS = new Map<TokenKind, TokenKind>([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["#{", "}"],
]);

export function isCloser({ kind }: Token): boolean {
  return kind === ")" || kind === "]" || kind === "}";
}

/** The parser's place among the tokens, the brackets that are open there, and the problems so far. */
export class TokenReader {
  readonly problems: Problem[] = [];
  private readonly tokens: Token[] = [];
  private readonly last: Token;
  private readonly awaited: TokenKind[] = [];
  private index = 0;
  /** After a mistake nothing more is reported until the next statement. */
  private recovering = false;
  private abandoned = false;

  constructor(
    private readonly text: string,
    all: readonly Token[],
    private readonly span: Span,
    private readonly nesting: number,
  ) {
    this.last = { kind: "end", text: "", span: { start: span.end, end: span.end } };
    for (const token of all) {
      if (token.kind !== "whitespace" && token.kind !== "comment") this.tokens.push(token);
      else if (token.fault) this.record(token.span, token.fault);
    }
  }

  get current(): Token {
    return this.peek(0);
  }

  get previous(): Token | undefined {
    return this.tokens[this.index - 1];
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.last;
  }

  at(kind: TokenKind, text?: string): boolean {
    const token = this.current;
    return token.kind === kind && (text === undefined || token.text === text);
  }

  take(): Token {
    const token = this.current;
    if (token.kind !== "end") this.index++;
    if (token.fault) this.report(token.span, token.fault);
    return token;
  }

  takeIf(kind: TokenKind, text?: string): Token | undefined {
    return this.at(kind, text) ? this.take() : undefined;
  }

  /** Takes the first character of the current token, and leaves the rest: one bar of `||`. */
  takeFirstCharacter(): void {
    const { kind, text, span } = this.current;
    this.tokens[this.index] = { kind, text: text.slice(1), span: { start: span.start + 1, end: span.end } };
  }

  /** From `start` to the end of the last token taken. */
  spanFrom(start: Span): Span {
    return { start: start.start, end: Math.max(start.start, this.previous?.span.end ?? 0) };
  }

  get commentBefore(): boolean {
    return this.text.slice(this.previous?.span.end ?? this.span.start, this.current.span.start).includes('"');
  }

  report(span: Span, message: string): void {
    if (!this.recovering) this.record(span, message);
    this.recovering = true;
  }

  /** Blames the current token, unless the lexer has more to say about it. At the end, blames the last. */
  unexpected(message: string): void {
    const token = this.at("end") ? (this.previous ?? this.current) : this.current;
    this.report(token.span, token.fault ?? message);
  }

  startStatement(): void {
    this.recovering = this.abandoned;
  }

  /** Whether the current token ends the innermost bracket, or one around it. */
  get atCloser(): boolean {
    return this.at("end") || this.awaited.includes(this.current.kind);
  }

  /** Whether the braces around the innermost parenthesis close before it does, so that a comma is theirs. */
  get leavesParenthesis(): boolean {
    if (this.awaited.at(-2) !== "}") return false;
    let depth = 0;
    for (let ahead = 0; ahead < FURTHEST_LOOK; ahead++) {
      const token = this.peek(ahead);
      if (OPENERS.has(token.kind)) depth++;
      else if (isCloser(token) && depth-- === 0) return token.kind === "}";
    }
    return false;
  }

  /** Takes an opening bracket, what `inside` reads, and the closer if it is there. */
  bracketed<T>(inside: () => T): { readonly inner: T; readonly span: Span } {
    const opener = this.take();
    const closer = OPENERS.get(opener.kind) ?? "end";
    this.awaited.push(closer);
    this.checkNesting(this.awaited.length, opener.span);
    const inner = inside();
    this.awaited.pop();
    if (this.takeIf(closer)) return { inner, span: this.spanFrom(opener.span) };
    if (isCloser(this.current) && !this.atCloser) {
      this.report(this.take().span, `Expected "${closer}", to close "${opener.text}".`);
      return { inner, span: this.spanFrom(opener.span) };
    }
    if (this.problems.length === 0 || !this.at("end"))
      this.report(opener.span, `This "${opener.text}" has no closing "${closer}".`);
    // An unclosed bracket reaches up to what stopped it, so that a cursor there is still inside.
    return { inner, span: { start: opener.span.start, end: this.current.span.start } };
  }

  /** Past the limit the rest is left unread, which also ends the parser's recursion. */
  checkNesting(levels: number, span: Span, limit = this.nesting): void {
    if (levels <= limit || this.abandoned) return;
    this.problems.push({
      code: "limit-exceeded",
      severity: "error",
      span,
      message: `This passes the nesting limit of ${limit} levels.`,
    });
    this.abandoned = this.recovering = true;
    this.tokens.length = this.index;
  }

  private record(span: Span, message: string): void {
    if (this.problems.length < MOST_PROBLEMS)
      this.problems.push({ code: "fscript-syntax", severity: "error", message, span });
  }
}
