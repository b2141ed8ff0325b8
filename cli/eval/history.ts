import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { onOneLine } from "../../engine/console/typing";

export const HISTORY_SIZE = 1000;

/** The scripts of this and earlier sessions. One that took several lines is recalled whole. */
export class History {
  private readonly file = process.env.DLREPORT_HISTORY ?? path.join(homedir(), ".dlreport_history");
  private scripts = this.load();
  /** Readline's own list, newest first, to which it adds each line that is typed. */
  readonly lines = [...this.scripts];

  add(script: string): void {
    const line = onOneLine(script);
    this.scripts = [line, ...this.scripts.filter((other) => other !== line)].slice(0, HISTORY_SIZE);
    this.lines.splice(0, Infinity, ...this.scripts);
    try {
      writeFileSync(this.file, `${this.scripts.toReversed().join("\n")}\n`, { mode: 0o600 });
    } catch {
      // A home folder that cannot be written costs only the history.
    }
  }

  private load(): string[] {
    try {
      return readFileSync(this.file, "utf8").split(/\r?\n/).filter(Boolean).reverse();
    } catch {
      return [];
    }
  }
}
