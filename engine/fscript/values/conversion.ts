import { FSArray } from "./array";
import { FSDictionary } from "./dictionary";
import type { Value } from "./object";
import { BoolNumber, booleanOf, FSNumber, FSString, NULL_OBJECT } from "./scalars";

/** What a method may answer: a value, or a JavaScript primitive that stands for one. */
export type Answer = Value | string | number | boolean;

export function box(answer: Answer): Value {
  if (typeof answer === "object") return answer;
  if (typeof answer === "number") return new FSNumber(answer);
  return typeof answer === "string" ? FSString.of(answer) : booleanOf(answer);
}

/** Parsed JSON as Cocoa reads it: Booleans are numbers, and a null inside a collection is NSNull. */
export function fromJson(json: unknown): Value {
  if (typeof json === "string" || typeof json === "number") return box(json);
  if (typeof json === "boolean") return new BoolNumber(Number(json));
  if (typeof json !== "object" || json === null) return null;
  if (Array.isArray(json)) return FSArray.foundation(json.map((item) => fromJson(item) ?? NULL_OBJECT));
  return FSDictionary.of(Object.entries(json).map(([key, item]) => [key, fromJson(item) ?? NULL_OBJECT]));
}
