import type { Span, Word } from "../../text/span";
import { unescapeDelimiters } from "../delimiters";
import { templateProblem, type ParseContext } from "./context";
import type { KeyPath, Literal } from "./tree";

const SPACE = 1;
const PUNCTUATION = 2;
const ASCII = new Uint8Array(128);
for (const character of " \t\n\r\v\f") ASCII[character.charCodeAt(0)] = SPACE;
for (const character of "<>!=()|&,") ASCII[character.charCodeAt(0)] = PUNCTUATION;

function classOf(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code < 128) return ASCII[code] ?? 0;
  return /[\p{Z}\x85]/u.test(text.charAt(at)) ? SPACE : 0;
}

/** A cursor over the inside of one tag. Every read skips the whitespace before it. */
export class TagReader {
  at: number;
  private readonly end: number;
  private readonly text: string;

  constructor(
    readonly context: ParseContext,
    inner: Span,
  ) {
    this.at = inner.start;
    this.end = inner.end;
    this.text = context.text;
  }

  /** The next character, or "" at the tag's end. */
  peek(): string {
    while (this.at < this.end && classOf(this.text, this.at) === SPACE) this.at++;
    return this.at < this.end ? this.text.charAt(this.at) : "";
  }

  /** Up to the next whitespace. */
  word(): Word | undefined {
    return this.readUntil(SPACE);
  }

  /** Up to the next whitespace or operator character. */
  bareWord(): Word | undefined {
    return this.readUntil(SPACE | PUNCTUATION);
  }

  /** The first of these signs that comes next. */
  sign(signs: readonly string[]): Word | undefined {
    if (this.peek() === "") return undefined;
    const start = this.at;
    const text = signs.find((sign) => start + sign.length <= this.end && this.text.startsWith(sign, start));
    if (text === undefined) return undefined;
    this.at += text.length;
    return { text, span: { start, end: this.at } };
  }

  /** A word, or what is between quotes. */
  quotableWord(): Word | undefined {
    const next = this.peek();
    return next === "'" || next === '"' ? this.quoted(next) : this.word();
  }

  /** All that is left, which may be nothing. */
  rest(): Word {
    this.peek();
    const start = this.at;
    this.at = this.end;
    return this.wordAt(start, this.end);
  }

  operand(): KeyPath | Literal | undefined {
    const next = this.peek();
    const start = this.at;
    const word = next === "'" || next === '"' ? this.quoted(next) : this.bareWord();
    if (!word) return undefined;
    const span = word.span.start === start ? word.span : { start, end: this.at };
    if (next === "'") return { kind: "literal", span, text: word.text };
    return { kind: "key", span, text: word.text, segments: this.segments(word), quoted: next === '"' };
  }

  private readUntil(stops: number): Word | undefined {
    this.peek();
    const start = this.at;
    let at = start;
    while (at < this.end && (classOf(this.text, at) & stops) === 0) at++;
    this.at = at;
    return at > start ? this.wordAt(start, at) : undefined;
  }

  private wordAt(start: number, end: number): Word {
    const text = unescapeDelimiters(this.text.slice(start, end), this.context.delimiters);
    return { text, span: { start, end } };
  }

  private quoted(quote: string): Word {
    const start = this.at + 1;
    let end = start;
    while (end < this.end && (this.text[end] !== quote || this.text[end - 1] === "\\")) end++;
    if (end === this.end) {
      const message = `The closing ${quote} is missing, so the rest of the tag is taken as quoted.`;
      this.context.problems.push(templateProblem("unclosed-quote", { start: start - 1, end }, message));
    }
    this.at = Math.min(end + 1, this.end);
    // Between double quotes, MiscMerge keeps the backslash before a delimiter.
    const text = quote === '"' ? this.text.slice(start, end) : this.wordAt(start, end).text;
    return { text: text.replaceAll(`\\${quote}`, quote), span: { start, end } };
  }

  private segments(path: Word): [Word, ...Word[]] {
    if (!path.text.includes(".")) return [path];
    // Escapes make the text shorter than its source, but both hold the same dots.
    const source = this.text.slice(path.span.start, path.span.end);
    let from = 0;
    const segment = (text: string): Word => {
      const dot = source.indexOf(".", from);
      const span = { start: path.span.start + from, end: dot < 0 ? path.span.end : path.span.start + dot };
      from = dot + 1;
      return { text, span };
    };
    const [first = "", ...others] = path.text.split(".");
    return [segment(first), ...others.map(segment)];
  }
}
