import type { Span } from "../../text/span";
import type { Delimiters } from "../delimiters";
import type { TagPlace } from "./tree";

export interface FoundTag extends TagPlace {
  readonly closed: boolean;
  /** Whether other tags lie inside. */
  readonly nested: boolean;
}

/** Finds outermost tags by counting delimiters, as Daylite does: quotes and comments hide none. */
export class Scanner {
  /** The next opener and closer, remembered so that no text is searched twice. */
  private opener = -1;
  private closer = -1;
  /** Openers that a scan to the end of the text showed to have no closer. */
  private unclosed: ReadonlySet<number> = new Set();
  /** A slice, so that no search runs on past a nested tag's end. */
  private readonly text: string;

  constructor(
    text: string,
    end: number,
    readonly delimiters: Delimiters,
  ) {
    this.text = text.slice(0, end);
  }

  /** The first tag at or after `from`. One without a closer reaches to the next opener. */
  next(from: number): FoundTag | undefined {
    const start = this.openerFrom(from);
    if (start === Infinity) return undefined;
    const inside = start + this.delimiters.open.length;
    const found = this.unclosed.has(start) ? undefined : this.closedTag(start, inside);
    if (found) return found;
    const end = Math.min(this.openerFrom(inside), this.text.length);
    return { span: { start, end }, inner: { start: inside, end }, closed: false, nested: false };
  }

  /** The text from a closed tag's end to the next opener. */
  textAfter({ span }: TagPlace): Span {
    return { start: span.end, end: Math.min(this.openerFrom(span.end), this.text.length) };
  }

  private closedTag(start: number, inside: number): FoundTag | undefined {
    const { open, close } = this.delimiters;
    const openers = [start];
    let nested = false;
    for (let at = inside; ;) {
      const opener = this.openerFrom(at);
      const closer = this.closerFrom(at);
      if (opener < closer) {
        openers.push(opener);
        nested = true;
        at = opener + open.length;
      } else if (closer === Infinity) {
        this.unclosed = new Set(openers);
        this.opener = this.closer = -1;
        return undefined;
      } else {
        at = closer + close.length;
        if (openers.length === 1) {
          return { span: { start, end: at }, inner: { start: inside, end: closer }, closed: true, nested };
        }
        openers.pop();
      }
    }
  }

  private openerFrom(from: number): number {
    if (this.opener < from) this.opener = this.unescaped(this.delimiters.open, from);
    return this.opener;
  }

  private closerFrom(from: number): number {
    if (this.closer < from) this.closer = this.unescaped(this.delimiters.close, from);
    return this.closer;
  }

  private unescaped(delimiter: string, from: number): number {
    let at = this.text.indexOf(delimiter, from);
    while (at > 0 && this.text[at - 1] === "\\") at = this.text.indexOf(delimiter, at + delimiter.length);
    return at < 0 ? Infinity : at;
  }
}
