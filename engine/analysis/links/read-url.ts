import { HOLE } from "../model/link";

/** Stands for the quotes and plus signs that join the pieces of a URL in a script. */
export const GLUE = "\u0002";

/** Longer than any URL that is written by hand, and what keeps a scan linear. */
const LONGEST = 4000;

const PLUS = /\s*\+\+?\s*/y;
const QUOTES = "\"'`";

export interface Url {
  /** As long as the text that it covers, so its offsets are the file's: an expression is all `HOLE`, and what joins the pieces is `GLUE`. */
  readonly text: string;
  /** The quote that opened it was closed. Otherwise another statement, or another line, has the rest. */
  readonly isClosed: boolean;
}

/**
 * The URL that goes on at `start`, through any `+` that adds to it.
 * @param quote What opened the string or attribute. Undefined if `start` follows a variable instead.
 */
export function readUrl(source: string, start: number, quote: string | undefined): Url {
  const text = source.slice(start, start + LONGEST);
  let url = quote === undefined ? "" : piece(text, 0, quote);
  let isInString = quote !== undefined;
  let isClosed = !isQuote(quote);
  for (;;) {
    const end = url.length + (text[url.length] === "\\" ? 1 : 0);
    if (isInString && text[end] === quote) isClosed = true;
    if (isInString && isQuote(text[end]) && text[end + 1] === ".") return { text: url, isClosed: false };
    PLUS.lastIndex = url.length + (isInString ? 1 : 0);
    if ((isInString && !isQuote(text[url.length])) || !PLUS.test(text)) return { text: url, isClosed };
    const next = text.charAt(PLUS.lastIndex);
    isInString = isQuote(next);
    url = url.padEnd(PLUS.lastIndex + (isInString ? 1 : 0), GLUE);
    url += isInString
      ? piece(text, url.length, next)
      : HOLE.repeat(operandEnd(text, url.length) - url.length);
  }
}

export function isQuote(character: string | undefined): boolean {
  return character !== undefined && character !== "" && QUOTES.includes(character);
}

/** What JavaScript, or a template library in it, fills in: `${id}`, `{{id}}`, `{0}`, `<%= id %>`, `%s`, `/:id`, `__ID__`. */
const PLACEHOLDER = String.raw`[$#]?\{[^}\n]{0,200}\}+|<%.{0,200}?%>|%(?:[s@]|d(?![\da-fA-F]))|(?<=/):\w+|__[A-Za-z]\w{0,40}__`;
const PLACEHOLDERS = new RegExp(PLACEHOLDER, "g");

const runOf = (character: string): RegExp =>
  new RegExp(`(?:${PLACEHOLDER}|(?!&quot;|&#39;)${character})*`, "y");
const QUOTED = runOf(String.raw`[^"'\x60<>\\\r\n]`);
/** An apostrophe is part of a name or value only inside double quotes, and where no script's string ends at it. */
const DOUBLE_QUOTED = runOf(String.raw`(?:[^"'\x60<>\\\r\n]|'(?=\w| \w))`);
/** Punctuation at the end belongs to the sentence. */
const BARE = runOf(String.raw`(?![.,;:!][\s<])[^\s"'\x60<>\\)]`);

function piece(text: string, start: number, quote: string): string {
  const pattern = quote === '"' ? DOUBLE_QUOTED : isQuote(quote) ? QUOTED : BARE;
  pattern.lastIndex = start;
  return (pattern.exec(text)?.[0] ?? "").replace(PLACEHOLDERS, (part) => HOLE.repeat(part.length));
}

function operandEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && depth-- === 0) return at;
    else if (depth > 0 && isQuote(character)) at = Math.max(at, text.indexOf(character, at + 1));
    else if (depth === 0 && "+,;\"'<\r\n".includes(character)) return at;
    else if (depth === 0 && character === "." && !/\w/.test(text.charAt(at + 1))) return at;
  }
  return text.length;
}
