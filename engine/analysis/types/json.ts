import { arrayOf, BOOLEAN, NIL, NUMBER, STRING, UNKNOWN, type Type } from "../../types";
import { join } from "./join";

const DEEPEST = 8;

/** The type of a mock file's variable. */
export function typeOfJson(value: unknown, depth = 0): Type {
  if (typeof value === "string") return STRING;
  if (typeof value === "number") return NUMBER;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value !== "object" || value === null) return NIL;
  if (depth > DEEPEST) return UNKNOWN;
  if (Array.isArray(value)) {
    return arrayOf(value.reduce<Type>((all, item) => join(all, typeOfJson(item, depth + 1)), NIL));
  }
  const entries = Object.entries(value).map(([key, item]) => [key, typeOfJson(item, depth + 1)] as const);
  // A mock file shows some of the real value, which may have more keys.
  return { kind: "dictionary", keys: new Map(entries), complete: false };
}
