import { spanning } from "../../text/span";
import { CONSTANTS } from "./constants";
import { numberValue, stringValue, type Token } from "./lexer";
import type { TokenReader } from "./token-reader";
import type { Expression, StringLiteral } from "./tree";

export function isReserved(name: string): boolean {
  return name === "super" || CONSTANTS.has(name);
}

/** An operand without brackets. If there is none, reports that and takes nothing that could start a message. */
export function literal(reader: TokenReader): Expression {
  const { kind, text, span } = reader.current;
  if (kind === "operator" && text === "-") return negative(reader);
  if (kind === "mark" || kind === "invalid") {
    reader.unexpected("\"@\" cannot start an expression. A string needs none: 'text'.");
    while (reader.takeIf("mark") ?? reader.takeIf("invalid"));
    return literal(reader);
  }
  if (kind === "string") return stringLiteral(reader.take());
  if (kind === "number") return { kind, span, value: numberValue(reader.take().text) };
  if (kind === "compactBlock") return { kind, span, selector: reader.take().text.slice(1) };
  if (kind !== "name") return missing(reader);
  reader.take();
  const value = CONSTANTS.get(text);
  if (value !== undefined) return { kind: "constant", span, text, value };
  return text === "super" ? { kind: "super", span } : { kind, text, span };
}

function negative(reader: TokenReader): Expression {
  const minus = reader.take();
  const digits = reader.takeIf("number");
  if (digits)
    return { kind: "number", span: spanning(minus.span, digits.span), value: -numberValue(digits.text) };
  reader.report(minus.span, 'A minus sign can only come before a number. Send "negated" to anything else.');
  return { kind: "missing", span: minus.span };
}

function stringLiteral({ text, span, fault }: Token): StringLiteral {
  const isOpen = fault !== undefined && text.startsWith("'");
  const content = { start: span.start + 1, end: span.end - (isOpen ? 0 : 1) };
  return { kind: "string", span, content, value: stringValue(text.slice(1, isOpen ? undefined : -1)) };
}

function missing(reader: TokenReader): Expression {
  const { previous, current } = reader;
  const next = reader.peek(1);
  if (current.kind === "." && next.kind === "number" && next.span.start === current.span.end) {
    reader.report(
      spanning(reader.take().span, next.span),
      `A number starts with a digit: write 0.${next.text}.`,
    );
    return literal(reader);
  }
  if (
    previous &&
    ["keyword", "operator", "mark", ":=", ":", "^", "("].includes(previous.kind) &&
    previous.text !== "|"
  ) {
    const hint = reader.commentBefore ? " Double quotes make a comment; a string has single quotes." : "";
    reader.report(previous.span, `A value is missing after "${previous.text}".${hint}`);
  } else {
    reader.unexpected(`A value is missing before "${current.text}".`);
  }
  return {
    kind: "missing",
    span: { start: previous?.span.end ?? current.span.start, end: current.span.start },
  };
}
