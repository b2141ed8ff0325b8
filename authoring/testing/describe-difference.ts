import { structuredPatch } from "diff";
import type { Difference } from "./test-scenario";

const MOST_LINES = 60;
const MOST_EDITS = 2000;
const LINE_WIDTH = 200;

export function headlineOf({ label, stored, actual }: Difference): string {
  if (stored === undefined) return `${label} is not in the snapshot.`;
  return actual === undefined
    ? `${label} is in the snapshot, but no link leads to it now.`
    : `${label} differs from its snapshot.`;
}

/** The changed lines with some around them, marked `-` as stored and `+` as they are now. */
export function changedLines({ stored, actual }: Difference): string[] {
  if (stored === undefined || actual === undefined) return [];
  const patch = structuredPatch("", "", `${stored}\n`, `${actual}\n`, "", "", {
    context: 2,
    maxEditLength: MOST_EDITS,
  });
  if (!patch) return [`More than ${MOST_EDITS} lines differ.`];
  const lines = patch.hunks.flatMap((hunk) => [`@@ line ${hunk.newStart} @@`, ...aroundChange(hunk.lines)]);
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES), `… and ${lines.length - MOST_LINES} more lines`]
    : lines;
}

/** A chart's data is one long line, of which only the part that changed is worth showing. */
function aroundChange(lines: readonly string[]): string[] {
  const [before = "", after = ""] = ["-", "+"].map((mark) => lines.find((line) => line.startsWith(mark)));
  let same = 1;
  while (same < before.length && before[same] === after[same]) same++;
  return lines.map((line) => {
    if (line.length <= LINE_WIDTH) return line;
    const start = line === before || line === after ? Math.max(1, same - LINE_WIDTH / 2) : 1;
    const end = start + LINE_WIDTH;
    return `${line.charAt(0)}${start > 1 ? "…" : ""}${line.slice(start, end)}${end < line.length ? "…" : ""}`;
  });
}
