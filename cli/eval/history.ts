import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

export const HISTORY_SIZE = 1000;

const historyFile = (): string => process.env.DLREPORT_HISTORY ?? path.join(homedir(), ".dlreport_history");

/** Newest first, as readline wants it. */
export function loadHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split(/\r?\n/).filter(Boolean).reverse();
  } catch {
    return [];
  }
}

export function saveHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // A home folder that cannot be written costs only the history.
  }
}
