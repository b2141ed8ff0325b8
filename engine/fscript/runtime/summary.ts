import { withArticle } from "../table/parameters";
import {
  FSArray,
  FSAssociation,
  FSBoolean,
  FSClass,
  FSDictionary,
  FSNumber,
  FSString,
  printString,
  VOID_OBJECT,
  type Value,
} from "../values";

const LONGEST = 60;
const MOST_ELEMENTS = 6;

/** A value's class and a short form of it, for a message: `the NSString 'Ada'`. */
export function summaryOf(value: Value): string {
  if (value === null) return "nil";
  if (value === VOID_OBJECT) return "void (the value of an assignment, or of a method with no result)";
  if (value instanceof FSClass) return `the class ${value.name}`;
  const className = value instanceof FSBoolean ? "Boolean" : value.className;
  const text = shortText(value);
  if (text.startsWith(`<${className}: 0x`)) return withArticle(className);
  return `the ${value instanceof FSNumber && className === "FSNumber" ? "NSNumber" : className} ${text}`;
}

/** One short line, at a cost that does not depend on the value's size. */
export function shortText(value: Value, depth = 0): string {
  const text = outline(value, depth)
    .slice(0, LONGEST * 4)
    .replace(/\s*\n\s*/g, " ");
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}

function outline(value: Value, depth: number): string {
  const inner = (item: Value): string => (depth < 2 ? shortText(item, depth + 1) : "…");
  if (value instanceof FSString) return `'${value.text.slice(0, LONGEST * 2)}'`;
  if (value instanceof FSAssociation) return `${inner(value.key)} -> ${inner(value.value)}`;
  if (value instanceof FSArray) {
    const shown = Array.from({ length: Math.min(value.count, MOST_ELEMENTS) }, (_, index) =>
      inner(value.at(index)),
    );
    return `{${shown.join(", ")}${value.count > MOST_ELEMENTS ? ", …" : ""}}`;
  }
  if (value instanceof FSDictionary) {
    const shown = value
      .entries()
      .slice(0, MOST_ELEMENTS)
      .map((entry) => `${inner(entry.key)} -> ${inner(entry.value)}`);
    return `#{${shown.join(", ")}${value.count > MOST_ELEMENTS ? ", …" : ""}}`;
  }
  return printString(value);
}
