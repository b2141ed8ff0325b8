import { arrayOf, DATE, instanceOf, NUMBER, recordOf, STRING, type Type, UNKNOWN } from "../../types";
import type { Key, ValueType } from "./entity";

const VALUE_TYPES: Record<ValueType, Type> = {
  string: STRING,
  number: NUMBER,
  flag: NUMBER,
  date: DATE,
  image: instanceOf("NSImage"),
  json: UNKNOWN,
};

export function typeOfKey(key: Key): Type {
  if (key.kind === "attribute") return VALUE_TYPES[key.type];
  return key.kind === "to-one" ? recordOf(key.target) : arrayOf(recordOf(key.target));
}

const VALUE_LABELS: Record<ValueType, string> = {
  string: "NSString",
  number: "NSNumber",
  flag: "NSNumber (0 or 1)",
  date: "NSDate",
  image: "NSImage",
  json: "any value",
};

/** The key's type as people read it: `NSDate`, `Contact`, `array of Role`. */
export function typeLabel(key: Key): string {
  if (key.kind === "attribute") return VALUE_LABELS[key.type];
  return key.kind === "to-one" ? key.target : `array of ${key.target}`;
}

/** The key's line of documentation, with the meaning of its numbers if they are codes. */
export function keyDocumentation(key: Key): string {
  if (key.kind !== "attribute" || !key.codes) return key.doc;
  return `${key.doc} ${[...key.codes].map(([code, meaning]) => `${code}: ${meaning}`).join(", ")}.`;
}
