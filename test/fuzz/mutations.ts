const ODD = [
  ..."\\'\"[]{}()<>.,:;|#$%@ \t\r\n\0é😀\ufeff\u00a0\ud800",
  "__proto__",
  "constructor",
  "1e999",
  "-1",
  "0",
  "0.5",
  "4294967296",
];
const LONGEST_INPUT = 1000;
/** Long enough that quadratic work takes seconds, and linear work does not. */
const PUMPED_LENGTH = 100_000;

const below = (limit: number) => Math.floor(Math.random() * limit);
export const anyOf = <Item>(items: readonly Item[]) => items[below(items.length)]!;

/** Whole words and single signs, which damage less blindly than characters do. */
export function piecesOf(text: string) {
  return text.match(/\w+:?|\[\[|\]\]|[^]/g) ?? [];
}

function cut(text: string): [before: string, middle: string, after: string] {
  const pieces = piecesOf(text);
  const start = below(pieces.length + 1);
  const end = start + below(anyOf([2, 2, 4, 12]));
  return [pieces.slice(0, start).join(""), pieces.slice(start, end).join(""), pieces.slice(end).join("")];
}

export function mutated(text: string, corpus: readonly string[], words: readonly string[]): string {
  const [before, middle, after] = cut(text);
  const replacement = anyOf([
    () => "",
    () => middle + middle,
    () => anyOf(ODD),
    () => anyOf(words),
    () => anyOf(words),
    () => cut(anyOf(corpus))[1],
    () => middle + anyOf(corpus),
  ])();
  const result = (before + replacement + after).slice(0, LONGEST_INPUT);
  return below(3) === 0 ? mutated(result, corpus, words) : result;
}

/** The text with a part, or two parts such as a pair of brackets, repeated until it is long. */
export function pumped(text: string) {
  const [first, opener, rest] = cut(text);
  const [between, closer, last] = below(2) === 0 ? cut(rest) : [rest, "", ""];
  const times = PUMPED_LENGTH / Math.max(1, opener.length + closer.length);
  return first + opener.repeat(times) + between + closer.repeat(times) + last;
}
