import type { GraphOptions } from "./options";

export type Data = readonly unknown[] | Readonly<Record<string, unknown>>;

export interface Series {
  readonly colour: string;
  readonly values: readonly number[];
}

/** Ico picks colours at random. Fixed ones keep a preview still while its author types. */
const PALETTE = ["#3b7dd8", "#f0923b", "#3aa981", "#d6577b", "#8467c9", "#c9a72f", "#4db3c9", "#8a94a3"];

export function numbersIn(values: unknown): number[] {
  return Array.isArray(values) ? values.map((value) => Number(value) || 0) : [];
}

export function isGrouped(data: Data): data is readonly unknown[][] {
  return Array.isArray(data) && data.length > 0 && data.every((group) => Array.isArray(group));
}

export function seriesOf(data: Data, { colour, colours }: GraphOptions): Series[] {
  return namedValues(data).map(([name, values], position) => ({
    colour: colours?.[name] ?? colours?.[position] ?? colour ?? PALETTE[position % PALETTE.length] ?? "",
    values: numbersIn(values),
  }));
}

function namedValues(data: Data): [string, unknown][] {
  // "one" is Ico's name for a lone series, and `colours` may use it.
  if (!isGrouped(data)) return Array.isArray(data) ? [["one", data]] : Object.entries(data);
  const length = Math.max(...data.map((group) => group.length));
  return Array.from({ length }, (_, position) => [String(position), data.map((group) => group[position])]);
}
