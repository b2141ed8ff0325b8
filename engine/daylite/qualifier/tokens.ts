import type { Span } from "../../text/span";
import type { KeyPath, Operand, Operator } from "./syntax";

export type Token =
  | Operand
  | { readonly kind: "operator"; readonly operator: Operator; readonly span: Span }
  | { readonly kind: "and" | "or" | "not" | "(" | ")"; readonly span: Span }
  | { readonly kind: "mistake"; readonly message: string; readonly span: Span };

const OPERATORS = new Map<string, Operator>([
  ["==", "=="],
  ["=", "=="],
  ["!=", "!="],
  ["<>", "!="],
  ["<", "<"],
  ["<=", "<="],
  [">", ">"],
  [">=", ">="],
  ["like", "like"],
  ["caseinsensitivelike", "caseInsensitiveLike"],
]);

const CONSTANTS = new Map([
  ["nil", null],
  ["null", null],
  ["true", 1],
  ["yes", 1],
  ["false", 0],
  ["no", 0],
]);

const OTHER_LANGUAGES = new Map([
  ["&&", "and"],
  ["&", "and"],
  ["||", "or"],
  ["|", "or"],
  ["!", "not"],
  ["~=", "!="],
  ["=<", "<="],
  ["=>", ">="],
  ["===", "=="],
]);

const TOKEN =
  /(?<number>[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(?<word>[\p{L}_@][\p{L}\d_@.]*)|(?<binding>\$[\p{L}\d_]*)|(?<symbol>[=!<>&|~]+)|\S/giu;

/** @param offset Where `text` starts in its file. */
export function tokenize(text: string, offset: number): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [found] = match;
    const span = { start: offset + match.index, end: offset + TOKEN.lastIndex };
    if (found === "'" || found === '"') {
      const token = quoted(text, match.index, offset);
      TOKEN.lastIndex = token.span.end - offset;
      tokens.push(token);
    } else if (match.groups?.number) tokens.push({ kind: "literal", value: Number(found), span });
    else if (match.groups?.word) tokens.push(word(found, span));
    else if (match.groups?.binding) {
      const name = { text: found.slice(1), span: { start: span.start + 1, end: span.end } };
      tokens.push({ kind: "binding", name, span });
    } else tokens.push(symbol(found, span));
  }
  return tokens;
}

function quoted(text: string, start: number, offset: number): Token {
  const quote = text.charAt(start);
  let value = "";
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) {
      return { kind: "literal", value, span: { start: offset + start, end: offset + at + 1 } };
    }
    if (text[at] === "\\" && (text[at + 1] === quote || text[at + 1] === "\\")) at++;
    value += text.charAt(at);
  }
  const span = { start: offset + start, end: offset + text.length };
  return { kind: "mistake", message: `This text has no closing ${quote}.`, span };
}

function word(text: string, span: Span): Token {
  const lower = text.toLowerCase();
  if (lower === "and" || lower === "or" || lower === "not") return { kind: lower, span };
  const operator = OPERATORS.get(lower);
  if (operator) return { kind: "operator", operator, span };
  const value = CONSTANTS.get(lower);
  return value === undefined ? keyPath(text, span) : { kind: "literal", value, span };
}

function keyPath(text: string, span: Span): KeyPath {
  let start = span.start;
  const keys = text.split(".").map((key) => {
    const keySpan = { start, end: start + key.length };
    start = keySpan.end + 1;
    return { text: key, span: keySpan };
  });
  return { kind: "keyPath", keys, span };
}

function symbol(text: string, span: Span): Token {
  if (text === "(" || text === ")") return { kind: text, span };
  const operator = OPERATORS.get(text);
  if (operator) return { kind: "operator", operator, span };
  const meant = OTHER_LANGUAGES.get(text);
  const advice = meant ? ` Write "${meant}".` : text === "%" ? " Pass a value as a $binding." : "";
  return { kind: "mistake", message: `"${text}" has no meaning in a qualifier.${advice}`, span };
}
