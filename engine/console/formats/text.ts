import { describeInstant } from "../../fscript/foundation/time";
import { formatNumber } from "../../fscript/values";
import { baseName } from "../../paths";
import { coloursIn, partOf, roleOf } from "../application-keys";
import { isScalar, type Scalar, type Structure } from "../structure";
import type { TextLine } from "./text-line";

type Manner = Omit<TextLine, "key" | "text">;

export function scalarText(scalar: Scalar): string {
  if (typeof scalar === "number") return formatNumber(scalar);
  if (typeof scalar === "boolean") return scalar ? "YES" : "NO";
  return scalar instanceof Date ? describeInstant(scalar.getTime()) : (scalar ?? "");
}

/** A line for each item of a list and each entry of a dictionary. Application keys show only their values. */
export function* textLines(
  structure: Structure,
  manner: Manner = { depth: 0, colours: {} },
): Generator<TextLine, void> {
  if (isScalar(structure)) {
    const text = scalarText(structure);
    yield { ...manner, text: manner.role === "file" ? baseName(text) : text };
  } else if (Array.isArray(structure)) {
    for (const [index, item] of structure.entries()) {
      const depth = manner.depth + (Array.isArray(item) ? 1 : 0);
      yield* textLines(item, { ...manner, depth, isStriped: manner.isStriped ?? index % 2 === 1 });
    }
  } else {
    const styled = { ...manner, colours: { ...manner.colours, ...coloursIn(partOf(structure, "style")) } };
    for (const [key, item] of structure) yield* entryLines(key, item, manner, styled);
  }
}

function* entryLines(key: string, item: Structure, plain: Manner, styled: Manner): Generator<TextLine, void> {
  const role = roleOf(key);
  if (role === "style") return;
  if (role) return yield* textLines(item, role === "data" ? styled : { ...plain, role });
  yield { ...styled, key, text: isScalar(item) ? scalarText(item) : "" };
  if (!isScalar(item)) yield* textLines(item, { ...styled, depth: styled.depth + 1 });
}

export function plainText(structure: Structure): string {
  return Array.from(textLines(structure), ({ depth, key, text }) => {
    const label = key === undefined ? "" : `${key}:${text && " "}`;
    return "  ".repeat(depth) + label + text;
  }).join("\n");
}
