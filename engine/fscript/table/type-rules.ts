import { arrayOf, instanceOf, UNKNOWN, type Type } from "../../types";
import { metaclassOf } from "../values";

export function elementOf(type: Type | undefined): Type {
  return type?.kind === "array" ? type.element : UNKNOWN;
}

export function resultOf(type: Type | undefined): Type {
  return type?.kind === "block" ? type.result : UNKNOWN;
}

export function sameAsReceiver(receiver: Type): Type {
  return receiver;
}

/** For `alloc`, `new` and other class methods that answer an instance of the class they are sent to. */
export function instanceOfReceiver(receiver: Type): Type {
  if (receiver.kind !== "class") return UNKNOWN;
  if (/^(NS|NSMutable|FS)Array$/.test(receiver.className)) return arrayOf(UNKNOWN);
  if (/^NS(Mutable)?Dictionary$/.test(receiver.className))
    return { kind: "dictionary", keys: new Map(), complete: false };
  return instanceOf(receiver.className);
}

/** Where the table keeps the methods that a value of this type may have. Records are Daylite's to say. */
export function classOfType(type: Type): string | undefined {
  switch (type.kind) {
    case "instance":
      return type.className;
    case "class":
      return metaclassOf(type.className);
    case "array":
      return "FSArray";
    case "dictionary":
      return "NSMutableDictionary";
    case "block":
      return "Block";
    case "void":
      return "FSVoid";
    default:
      return undefined;
  }
}
