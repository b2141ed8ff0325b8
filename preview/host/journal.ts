import type { LogRow } from "../inspection/log-row";
import type { DataChanges } from "../protocol/panel-messages";
import { addressLabel } from "../render/addresses";
import type { Job, Outcome, Writes } from "../render/job";

const MOST_LISTED = 200;

interface Entry {
  readonly writes: Writes;
  readonly count: number;
  readonly row: LogRow;
}

/** What the report has written since its data was last reset, request by request. It never reaches a file. */
export class Journal {
  private entries: Entry[] = [];

  get changes(): DataChanges {
    const listed = this.entries.filter(({ count }) => count > 0);
    return {
      count: listed.reduce((sum, { count }) => sum + count, 0),
      rows: listed.slice(-MOST_LISTED).map(({ row }) => row),
    };
  }

  writesExcept(runs: ReadonlySet<number>): Writes[] {
    return this.entries.map(({ writes }) => writes).filter(({ run }) => !runs.has(run));
  }

  add({ run, address }: Job, { changes, written: { count, rows } }: Outcome): void {
    if (changes.length === 0) return;
    const request: LogRow = { kind: "request", text: addressLabel(address), children: rows };
    // A lone change says more than the request that made it.
    this.entries.push({ writes: { run, changes }, count, row: count === 1 && rows[0] ? rows[0] : request });
  }

  remove(runs: ReadonlySet<number>): void {
    this.entries = this.entries.filter(({ writes }) => !runs.has(writes.run));
  }

  clear(): void {
    this.entries = [];
  }
}
