import { touches } from "../../text/span";
import { INFO_KEYS, type InfoKey } from "../../wrapper/info-keys";
import type { Spot, SpotEntry } from "../../wrapper/plist/layout";

/** Where the cursor is in `Info.plist`: in a key, in a value, or between a dictionary's entries. */
export interface PlistPosition {
  readonly part: "key" | "value" | "between";
  /** The innermost dictionary, and the key of the table that describes it. */
  readonly dictionary: Spot;
  readonly described?: Pick<InfoKey, "keys" | "entryKeys">;
  readonly entry?: SpotEntry;
  /** What the table says of the entry's key. */
  readonly key?: InfoKey;
}

export function plistPositionAt(root: Spot | undefined, offset: number): PlistPosition | undefined {
  return root?.kind === "dict" && touches(root.content, offset)
    ? positionIn(root, { keys: INFO_KEYS }, offset)
    : undefined;
}

function positionIn(
  dictionary: Spot,
  described: PlistPosition["described"],
  offset: number,
): PlistPosition | undefined {
  const entry = dictionary.entries.findLast(({ start }) => start <= offset);
  const key = described?.keys?.find(({ name }) => name === entry?.key.text);
  const value = entry?.value;
  if (entry && touches(entry.key.span, offset)) return { part: "key", dictionary, described, entry, key };
  if (value && touches(value.content, offset)) {
    if (value.kind !== "dict") return { part: "value", dictionary, described, entry, key };
    return positionIn(value, described?.entryKeys ? { keys: described.entryKeys } : key, offset);
  }
  const isAfterEntries = !entry || offset === entry.start || (value && offset >= value.span.end);
  return isAfterEntries ? { part: "between", dictionary, described } : undefined;
}
