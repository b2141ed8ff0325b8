import type { Span } from "../../text/span";

export type Punctuation = ":=" | ":" | "." | ";" | "," | "^" | "(" | ")" | "[" | "]" | "{" | "#{" | "}";

export type TokenKind =
  | Punctuation
  | "name"
  /** A name with the colon that touches it. */
  | "keyword"
  | "number"
  | "string"
  | "operator"
  | "compactBlock"
  /** `@` with any digits that touch it. */
  | "mark"
  | "comment"
  | "whitespace"
  | "invalid"
  | "end";

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly span: Span;
  /** Why the token is a syntax error. */
  readonly fault?: string;
}

const WHITESPACE = /[ \t\n\r\f\v]+/y;
const NAME = /[A-Za-z_]\w*(?::(?!=))?/y;
const NUMBER = /16r\w*|\d+(?:\.\d+)?(?:[edq][+-]?\d*)?/y;
const OPERATOR = /[-+<>=*/?~!%&|\\]+/y;
const COMPACT_BLOCK = /#(?:[-+<>=*/?~!%&|\\]+|[A-Za-z_][\w:]*)/y;
const MARK = /@\d*/y;
const PUNCTUATION: readonly Punctuation[] = [
  ":=",
  ":",
  ".",
  ";",
  ",",
  "^",
  "(",
  ")",
  "[",
  "]",
  "{",
  "#{",
  "}",
];
const CURLY_STRING = /[‘’][^‘’'\n]*[‘’']/y;
const CURLY_COMMENT = /[“”][^“”"\n]*[“”"]/y;
const ODD_SPACES = /[\u00a0\u1680\u2000-\u200d\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]+/y;
const FOREIGN_WORD = /[\p{L}\p{M}\w]+/uy;

/** Every character of the span is in exactly one token. */
export function tokenize(text: string, span: Span = { start: 0, end: text.length }): Token[] {
  const source = text.slice(span.start, span.end);
  const tokens: Token[] = [];
  for (let at = 0; at < source.length;) {
    const [kind, tokenText, fault] = scan(source, at);
    const start = span.start + at;
    tokens.push({ kind, text: tokenText, span: { start, end: start + tokenText.length }, fault });
    at += tokenText.length;
  }
  return tokens;
}

type Scanned = readonly [kind: TokenKind, text: string, fault?: string];

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(source) ? source.slice(at, pattern.lastIndex) : undefined;
}

function scan(source: string, at: number): Scanned {
  let text: string | undefined;
  if ((text = matchAt(WHITESPACE, source, at))) return ["whitespace", text];
  if ((text = matchAt(NAME, source, at))) return scanName(text, source, at);
  const punctuation = PUNCTUATION.find((candidate) => source.startsWith(candidate, at));
  if (punctuation) return [punctuation, punctuation];
  if (source[at] === "'") return scanString(source, at);
  if (source[at] === '"') return ["comment", source.slice(at, source.indexOf('"', at + 1) + 1 || undefined)];
  if ((text = matchAt(NUMBER, source, at))) return scanNumber(text);
  if ((text = matchAt(OPERATOR, source, at))) return ["operator", text];
  if ((text = matchAt(COMPACT_BLOCK, source, at))) return ["compactBlock", text];
  if ((text = matchAt(MARK, source, at))) return ["mark", text];
  return scanMistake(source, at);
}

function scanName(text: string, source: string, at: number): Scanned {
  if (text.endsWith(":")) return ["keyword", text];
  const goesOn = source.charCodeAt(at + text.length) > 127 && matchAt(FOREIGN_WORD, source, at) !== text;
  return goesOn ? scanMistake(source, at) : ["name", text];
}

function scanString(source: string, start: number): Scanned {
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === "\\" || (source[at] === "'" && source[at + 1] === "'")) at++;
    else if (source[at] === "'") return ["string", source.slice(start, at + 1)];
  }
  return ["string", source.slice(start), "This string has no closing quote."];
}

function scanNumber(text: string): Scanned {
  if (text.startsWith("16r")) {
    const hexadecimal = /^16r[\dA-F]+/.exec(text)?.[0];
    return hexadecimal
      ? ["number", hexadecimal]
      : ["number", text, "After 16r come the digits 0 to 9 and A to F, in capitals."];
  }
  if (/\D$/.test(text)) return ["number", text, "This number's exponent has no digits."];
  return Number.isFinite(numberValue(text))
    ? ["number", text]
    : ["number", text, "This number is too large."];
}

/** Text pasted from a word processor gets the token that was meant, so that nothing after it is blamed. */
function scanMistake(source: string, at: number): Scanned {
  let text: string | undefined;
  if ((text = matchAt(CURLY_STRING, source, at)))
    return ["string", text, "These are curly quotes. A string needs straight ones: '…'."];
  if ((text = matchAt(CURLY_COMMENT, source, at)))
    return [
      "comment",
      text,
      "These are curly quotes. A comment needs straight double quotes, and a string straight single ones.",
    ];
  if ((text = matchAt(ODD_SPACES, source, at))) {
    const what = text.startsWith("\u00a0") ? "a non-breaking space" : "an invisible character";
    return ["whitespace", text, `This is ${what} (${codePoint(text)}). Replace it with an ordinary space.`];
  }
  if ((text = matchAt(FOREIGN_WORD, source, at)))
    return ["name", text, "A name may hold only the letters A to Z, digits and underscores."];
  text = String.fromCodePoint(source.codePointAt(at) ?? 0);
  if ("‘’“”".includes(text)) return ["invalid", text, "This is a curly quote. F-Script needs straight ones."];
  if (text === "#") return ["invalid", text, 'After "#" comes a selector, or "{" for a dictionary.'];
  const shown = /[\p{C}\p{Z}]/u.test(text) ? codePoint(text) : `"${text}"`;
  return ["invalid", text, `The character ${shown} is allowed only in strings and comments.`];
}

function codePoint(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

export function numberValue(text: string): number {
  return text.startsWith("16r") ? parseInt(text.slice(3), 16) : Number(text.replace(/[dq]/, "e"));
}

const ESCAPES: Readonly<Record<string, string>> = {
  "'": "'",
  "\\": "\\",
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
};

/** The text that a string's content, between its quotes, stands for. */
export function stringValue(content: string): string {
  return content.replace(/''|\\[^]/g, (pair) => ESCAPES[pair.charAt(1)] ?? pair);
}
