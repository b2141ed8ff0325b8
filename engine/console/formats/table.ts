import { partOf, roleOf } from "../application-keys";
import { isScalar, type Structure } from "../structure";
import { plainText, scalarText } from "./text";

/** A list of records or dictionaries, with a column for every key that any of them has. */
export class ResultTable {
  /** Undefined if the result is no such list. */
  static of(structure: Structure): ResultTable | undefined {
    const data = partOf(structure, "data") ?? structure;
    const isTable = Array.isArray(data) && data.length > 0 && data.every((row) => row instanceof Map);
    return isTable ? new ResultTable(data) : undefined;
  }

  readonly columns: readonly string[];

  private constructor(private readonly records: readonly Row[]) {
    const keys = new Set<string>();
    for (const record of records) for (const key of record.keys()) keys.add(key);
    this.columns = [...keys].filter((key) => roleOf(key) !== "style");
  }

  get rowCount(): number {
    return this.records.length;
  }

  rows(order: Order | undefined, most = Infinity): Structure[][] {
    const key = order && this.columns[order.column];
    const records = order && key !== undefined ? this.records.toSorted(byKey(key, order)) : this.records;
    return records.slice(0, most).map((record) => this.columns.map((column) => record.get(column) ?? null));
  }
}

interface Order {
  readonly column: number;
  readonly descending: boolean;
}

type Row = ReadonlyMap<string, Structure>;

/** Numbers and dates sort by value, text as the Finder sorts it, and empty cells come last either way. */
function byKey(key: string, { descending }: Order): (first: Row, second: Row) => number {
  const collator = new Intl.Collator("en", { numeric: true });
  const hasSize = (cell: Structure): boolean => typeof cell === "number" || cell instanceof Date;
  return (first, second) => {
    const [a, b] = [first.get(key) ?? null, second.get(key) ?? null];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order =
      hasSize(a) && hasSize(b) ? Number(a) - Number(b) : collator.compare(cellText(a), cellText(b));
    return descending ? -order : order;
  };
}

export function cellText(cell: Structure): string {
  return isScalar(cell) ? scalarText(cell) : plainText(cell).replace(/\n */g, ", ");
}

/** Tab-separated, which a spreadsheet takes when it is pasted. A result that makes no table gives its text. */
export function tableText(structure: Structure, order?: Order): string {
  const table = ResultTable.of(structure);
  if (!table) return plainText(structure);
  const field = (cell: Structure): string => {
    // A spreadsheet would run text that looks like a formula.
    const text = typeof cell === "string" ? cell.replace(/^[=+@-]/, "'$&") : cellText(cell);
    return /["\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [table.columns, ...table.rows(order)].map((row) => row.map(field).join("\t")).join("\n");
}
