import { FSArray } from "./array";
import { FSDictionary } from "./dictionary";
import type { Value } from "./object";
import type { Printer } from "./printer";
import { FSString } from "./scalars";

const INDENT = "    ";
const ESCAPES = new Map([
  ["\n", "\\n"],
  ["\t", "\\t"],
  ['"', '\\"'],
  ["\\", "\\\\"],
]);

/** The multi-line form in which Foundation describes an array. */
export function listDescription(items: readonly Value[], printer: Printer, indent = ""): string {
  let text = `${indent}(`;
  items.forEach((item, index) => {
    text += `${index > 0 ? "," : ""}\n${indent}${INDENT}${member(item, printer, indent + INDENT)}`;
  });
  return `${text}\n${indent})`;
}

export function dictionaryDescription(dictionary: FSDictionary, printer: Printer, indent = ""): string {
  const entries = dictionary.entries();
  if (entries.every(({ key }) => key instanceof FSString)) {
    entries.sort((a, b) => (printer.description(a.key) < printer.description(b.key) ? -1 : 1));
  }
  const inner = indent + INDENT;
  let text = `${indent}{\n`;
  for (const { key, value } of entries) {
    text += `${inner}${member(key, printer, inner)} = ${member(value, printer, inner)};\n`;
  }
  return `${text}${indent}}`;
}

/** A nested collection starts with its own indentation, even in mid-line, as it does in Foundation. */
function member(value: Value, printer: Printer, indent: string): string {
  if (value instanceof FSDictionary) {
    return printer.visit(value, () => dictionaryDescription(value, printer, indent));
  }
  if (!(value instanceof FSArray)) return quoted(printer.description(value));
  if (value.className === "FSArray") return printer.description(value);
  return printer.visit(value, () => listDescription(value.items, printer, indent));
}

function quoted(text: string): string {
  if (/^[A-Za-z0-9]+$/.test(text)) return text;
  const escaped = text.replace(
    /[\n\t"\\\u0080-\uffff]/g,
    (unit) => ESCAPES.get(unit) ?? `\\U${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `"${escaped}"`;
}
