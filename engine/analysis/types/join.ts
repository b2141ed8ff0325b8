import { arrayOf, NUMBER, STRING, UNKNOWN, type Type } from "../../types";
import { isNumber, isString, TYPED_TEXT } from "./describe";

/** Real data is shallower. Beyond it, types that share their parts would make a join exponential. */
const DEEPEST = 4;

/** What is known of a value that has one of two types. Nil adds nothing, since anything may be nil. */
export function join(a: Type, b: Type, depth = 0): Type {
  if (a === b || b.kind === "nil") return a;
  if (a.kind === "nil") return b;
  if (depth > DEEPEST) return UNKNOWN;
  if (a.kind === "array" && b.kind === "array") return arrayOf(join(a.element, b.element, depth + 1));
  if (a.kind === "dictionary" && b.kind === "dictionary") {
    const keys = new Map(a.keys);
    for (const [name, type] of b.keys) keys.set(name, join(keys.get(name) ?? type, type, depth + 1));
    return { kind: "dictionary", keys, complete: a.complete && b.complete };
  }
  if (a.kind === "block" && b.kind === "block") return { kind: "block", result: UNKNOWN };
  if (isString(a) && isString(b)) return a === TYPED_TEXT || b === TYPED_TEXT ? TYPED_TEXT : STRING;
  if (isNumber(a) && isNumber(b)) return NUMBER;
  return isSameSort(a, b) ? a : UNKNOWN;
}

/** Values of both understand the same messages. */
export function isSameSort(a: Type, b: Type): boolean {
  if (a.kind === "record" && b.kind === "record") return a.entity === b.entity;
  if (a.kind === "array" && b.kind === "array") return isSameSort(a.element, b.element);
  if ("className" in a && "className" in b) return a.kind === b.kind && a.className === b.className;
  return a.kind === b.kind;
}
