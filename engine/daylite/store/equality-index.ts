import type { Cell } from "./cell";

const NO_ROWS: readonly number[] = [];

/** The rows that hold each value of one column, in ascending order. Nil is not indexed. */
export class EqualityIndex {
  // Most values of most columns are on one row, and an array for each would treble the index.
  private readonly rows = new Map<Cell, number | number[]>();

  constructor(column: readonly Cell[]) {
    for (let row = 0; row < column.length; row++) this.add(column[row], row);
  }

  /** The answer is the index's own: copy it before writing to the table. */
  rowsWith(value: Cell): readonly number[] {
    const rows = this.rows.get(value) ?? NO_ROWS;
    return typeof rows === "number" ? [rows] : rows;
  }

  add(value: Cell, row: number): void {
    if (value === undefined) return;
    const rows = this.rows.get(value);
    if (rows === undefined) this.rows.set(value, row);
    else if (typeof rows === "number") this.rows.set(value, rows < row ? [rows, row] : [row, rows]);
    else if ((rows[rows.length - 1] ?? -1) < row) rows.push(row);
    else rows.splice(placeOf(row, rows), 0, row);
  }

  remove(value: Cell, row: number): void {
    const rows = this.rows.get(value);
    if (typeof rows === "object" && rows.length > 1) rows.splice(placeOf(row, rows), 1);
    else this.rows.delete(value);
  }
}

function placeOf(row: number, rows: readonly number[]): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle] ?? 0) < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
