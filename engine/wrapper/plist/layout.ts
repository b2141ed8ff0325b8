import type { Problem } from "../../text/problem";
import type { Span, Word } from "../../text/span";

/** Where a value stands in a property list's text. The `plist` library reads values but keeps no places. */
export interface Spot {
  /** The XML element's name: `dict`, `string`, `integer`… */
  readonly kind: string;
  /** With its tags, braces or quotes. */
  span: Span;
  /** Without them. */
  content: Span;
  /** A dictionary's entries, as far as they are written. */
  readonly entries: SpotEntry[];
}

export interface SpotEntry {
  readonly key: Word;
  /** Where the entry starts: at its `<key>` tag or its quote. */
  readonly start: number;
  value?: Spot;
}

/** Half-typed text still has a root, holding what could be made out. */
export interface Layout {
  readonly root?: Spot;
  /** The first fault only: later ones usually follow from it. */
  readonly problem?: Problem;
}

export const NESTING_LIMIT = 100;

export function malformed(message: string, span: Span): Problem {
  return { code: "malformed-plist", severity: "error", message, span };
}

/** The last entry of that name, which is the one that counts. */
export function entryAt(root: Spot | undefined, keys: readonly string[]): SpotEntry | undefined {
  let entry: SpotEntry | undefined;
  let spot = root;
  for (const name of keys) {
    entry = spot?.entries.findLast(({ key }) => key.text === name);
    spot = entry?.value;
  }
  return entry;
}
