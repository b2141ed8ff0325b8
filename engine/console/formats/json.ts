import { isScalar, type Structure } from "../structure";

/** Not by way of JavaScript's objects, which would move keys that look like numbers to the front. */
export function jsonText(structure: Structure, indent = ""): string {
  if (isScalar(structure)) return JSON.stringify(structure instanceof Date ? isoText(structure) : structure);
  const inner = `${indent}  `;
  const [open, close, members] = Array.isArray(structure)
    ? ["[", "]", structure.map((item) => jsonText(item, inner))]
    : ["{", "}", Array.from(structure, ([key, item]) => `${JSON.stringify(key)}: ${jsonText(item, inner)}`)];
  return members.length === 0
    ? open + close
    : `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** Whole seconds, as a property list has them, so that every format gives the same date. */
export function isoText(date: Date): string {
  return date.toISOString().replace(/\.\d+Z$/, "Z");
}
