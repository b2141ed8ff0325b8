/**
 * Points on which the vendor's page and the MiscMerge engine differ, and Daylite may follow either.
 * The vendor's reading holds unless a ruling is switched on.
 */
export const RULINGS = {
  "index-from-zero": "index counts from 0, not from 1.",
  "skip-empty-foreach": "foreach makes no pass over an empty list, instead of one.",
  "skip-empty-loop": "loop makes no pass when its start is past its end, instead of one.",
  "logical-operators": "Conditions accept and, or, not, &&, || and !.",
} as const;

export type Ruling = keyof typeof RULINGS;

export function isRuling(name: unknown): name is Ruling {
  return typeof name === "string" && Object.hasOwn(RULINGS, name);
}
