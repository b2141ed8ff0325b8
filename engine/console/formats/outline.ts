import { isScalar, type Structure } from "../structure";
import { scalarText } from "./text";

/** Every item under its key or index, application keys included, indented by its depth. */
export function outlineText(structure: Structure, indent = ""): string {
  if (isScalar(structure)) return structure === null ? "nil" : scalarText(structure);
  const inner = `${indent}  `;
  const lines = [...structure.entries()].map(([key, item]) => {
    const text = outlineText(item, inner);
    if (isScalar(item)) return `${indent}${key}: ${text.replaceAll("\n", `\n${inner}`)}`;
    return `${indent}${key}:${text && "\n"}${text}`;
  });
  return lines.join("\n");
}
