import { HOLE } from "../model/link";

/** Stands for the quotes and plus signs that join the pieces of a URL in a script. */
export const GLUE = "\u0002";

/** Longer than any URL that is written by hand, and what keeps a scan linear. */
const LONGEST = 4000;

const PLUS = /\s*\+\+?\s*/y;
const QUOTES = "\"'`";

/**
 * The URL that goes on at `start`, through any `+` that adds to it. The result is as long as the text that it
 * covers, so its offsets are the file's: an expression is all `HOLE`, and what joins the pieces is `GLUE`.
 * @param quote What opened the string or attribute. Undefined if `start` follows a variable instead.
 */
export function readUrl(source: string, start: number, quote: string | undefined): string {
  const text = source.slice(start, start + LONGEST);
  let url = quote === undefined ? "" : piece(text, 0, quote);
  let isInString = quote !== undefined;
  for (;;) {
    if (isInString && !isQuote(text[url.length])) return url;
    PLUS.lastIndex = url.length + (isInString ? 1 : 0);
    if (!PLUS.test(text)) return url;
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

/** An apostrophe is part of a name or value only inside double quotes, and where no script's string ends at it. */
const QUOTED = /(?:\$\{[^}\n]*\}|[^"'`<>\\\r\n])*/y;
const DOUBLE_QUOTED = /(?:[^"'`<>\\\r\n]|'(?=\w| \w))*/y;
const BARE = /(?:\$\{[^}\n]*\}|[^\s"'`<>\\)])*/y;

function piece(text: string, start: number, quote: string): string {
  const pattern = quote === '"' ? DOUBLE_QUOTED : isQuote(quote) ? QUOTED : BARE;
  pattern.lastIndex = start;
  const found = pattern.exec(text)?.[0] ?? "";
  return found.includes("${") ? found.replace(/\$\{[^}]*\}/g, (part) => HOLE.repeat(part.length)) : found;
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
