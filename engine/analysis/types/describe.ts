import { STRING, type Type } from "../../types";

/** A string that someone typed into Daylite, so that it may hold any character. It is told apart by identity. */
export const TYPED_TEXT: Type = { ...STRING };

const NAMES = new Map([
  ["NSString", "string"],
  ["NSNumber", "number"],
  ["FSBoolean", "Boolean"],
  ["NSDate", "date"],
]);
const KEYS_SHOWN = 6;

/** As people read it: `array of Contact`, `dictionary {name, total}`. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case "instance":
      return NAMES.get(type.className) ?? type.className;
    case "class":
      return `class ${type.className}`;
    case "record":
      return type.entity;
    case "array":
      return isVague(type.element) ? "array" : `array of ${describeType(type.element)}`;
    case "dictionary": {
      const names = [...type.keys.keys()];
      if (names.length === 0) return "dictionary";
      const more = names.length > KEYS_SHOWN || !type.complete ? ["…"] : [];
      return `dictionary {${[...names.slice(0, KEYS_SHOWN), ...more].join(", ")}}`;
    }
    default:
      return type.kind;
  }
}

/** Nothing can be said of what such a value understands. */
export function isVague(type: Type): boolean {
  return type.kind === "unknown" || type.kind === "nil";
}

export function isString(type: Type): boolean {
  return type.kind === "instance" && /^NS(Mutable)?String$/.test(type.className);
}

export function isNumber(type: Type): boolean {
  return type.kind === "instance" && /^(NS|FS|NSDecimal)Number$/.test(type.className);
}

/** What a key or a broadcast message reaches in the end, through any depth of arrays. */
export function innermost(type: Type): Type {
  return type.kind === "array" ? innermost(type.element) : type;
}

export function textOf(type: Type | undefined): string | undefined {
  return type?.kind === "instance" ? type.text : undefined;
}
