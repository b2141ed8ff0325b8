import { previewGap, raise } from "../../runtime/errors";
import type { Span } from "../../../text/span";
import type { FSRange } from "../../values";
import { folded, TEXT_OPTION } from "./compare-text";

/** The part of a text that a range names. */
export function spanIn(text: string, { location, length }: Pick<FSRange, "location" | "length">): Span {
  if (location + length > text.length) {
    raise(
      "NSRangeException",
      `The range {${location}, ${length}} lies outside a string of length ${text.length}.`,
    );
  }
  return { start: location, end: location + length };
}

export function wholeOf(text: string): Span {
  return { start: 0, end: text.length };
}

/** Where `wanted` occurs, in the order of the search and without overlaps. An empty text occurs nowhere. */
export function* occurrences(text: string, wanted: string, options: number, within: Span): Generator<Span> {
  if (options & TEXT_OPTION.regularExpression) previewGap("searching a string by regular expression");
  const { searched, offsetOf } = searchable(text.slice(within.start, within.end), options);
  const needle = searchable(wanted, options).searched;
  if (needle === "") return;
  const backwards = options & TEXT_OPTION.backwards;
  let from = backwards ? searched.length - needle.length : 0;
  while (from >= 0) {
    const at = backwards ? searched.lastIndexOf(needle, from) : searched.indexOf(needle, from);
    if (at < 0 || (options & TEXT_OPTION.anchored && at !== from)) return;
    const [start, end] = [offsetOf(at), offsetOf(at + needle.length)];
    const isWhole = start !== undefined && end !== undefined;
    if (isWhole) yield { start: within.start + start, end: within.start + end };
    if (options & TEXT_OPTION.anchored) return;
    from = at + (backwards ? -1 : 1) * (isWhole ? needle.length : 1);
  }
}

/** Folding can change a text's length. An offset inside a folded character has no place in the original. */
function searchable(
  text: string,
  options: number,
): { searched: string; offsetOf: (at: number) => number | undefined } {
  const folds = options & (TEXT_OPTION.ignoresCase | TEXT_OPTION.ignoresAccents);
  if (!/[\u0080-\uffff]/.test(text) || (!folds && (options & TEXT_OPTION.literal || !/\p{M}/u.test(text)))) {
    return { searched: options & TEXT_OPTION.ignoresCase ? text.toLowerCase() : text, offsetOf: (at) => at };
  }
  const offsets = new Map<number, number>();
  let searched = "";
  for (const { 0: character, index } of text.matchAll(/.\p{M}*/gsu)) {
    offsets.set(searched.length, index);
    searched += folded(character, options);
  }
  offsets.set(searched.length, text.length);
  return { searched, offsetOf: (at) => offsets.get(at) };
}

export function replacing(text: string, spans: readonly Span[], replacement: string): string {
  let result = "";
  let copied = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}
