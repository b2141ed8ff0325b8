import { raise } from "../../fscript/runtime";
import { didYouMean } from "../../text/nearest";
import type { Entity } from "../model";
import type { Comparable, PathValue } from "../qualifier/matcher";
import type { KeyPath } from "../qualifier/syntax";
import type { Reader } from "./readers";
import type { DayliteRecord } from "./record";
import type { Table } from "./table";

/** One key of a path, with the table that it is read in. */
export interface Step {
  readonly table: Table;
  readonly reader: Reader;
}

export const MAY_KNOW_MORE =
  " Daylite may know more than the preview does: a mock file can add what is missing.";

/** The steps of a path up to a final `@count`. It raises for an unknown key, even if the table is empty. */
export function stepsOf(start: Table, { keys }: KeyPath): { steps: Step[]; counts: boolean } {
  const steps: Step[] = [];
  let table: Table | undefined = start;
  for (const [index, { text }] of keys.entries()) {
    const last = steps.at(-1)?.reader;
    if (text === "@count" && last?.kind === "to-many" && index === keys.length - 1)
      return { steps, counts: true };
    if (!table)
      raise(
        "NSUnknownKeyException",
        `"${last?.key.name}" is no relationship, so "${text}" cannot follow it in a qualifier.`,
      );
    const { name, keys: known }: Entity = table.entity;
    const reader: Reader =
      table.reader(text) ??
      raise(
        "NSUnknownKeyException",
        `${name} has no key "${text}".`,
        didYouMean(text, known.keys()) + MAY_KNOW_MORE,
      );
    steps.push({ table, reader });
    table = reader.kind === "attribute" ? undefined : start.database.table(reader.key.target);
  }
  return { steps, counts: false };
}

export function pathReader(table: Table, path: KeyPath, step: () => void): (row: number) => PathValue {
  const { steps, counts } = stepsOf(table, path);
  const readers = steps.map(({ reader }) => reader);
  const last = readers.pop();
  const readLast = (row: number): PathValue => {
    if (last?.kind === "attribute") return comparableCell(last.read(row));
    return counts && last?.kind === "to-many" ? last.read(row).length : last?.read(row);
  };
  if (readers.every((reader) => reader.kind === "to-one")) {
    return (start) => {
      const row = readers.reduce<number | undefined>(
        (from, { read }) => (from === undefined ? from : read(from)?.row),
        start,
      );
      return row === undefined ? undefined : readLast(row);
    };
  }
  return (row) => {
    // A set at each step, or a path that goes back and forth would multiply its records.
    let reached = new Set<DayliteRecord | undefined>([table.record(row)]);
    for (const reader of readers) {
      const from = reached;
      reached = new Set();
      for (const record of from) {
        const targets =
          record && reader.kind === "to-many" ? reader.read(record.row) : [record?.toOne(reader.key.name)];
        for (const target of targets) {
          step();
          reached.add(target);
        }
      }
    }
    return [...reached].flatMap((record) => record && readLast(record.row));
  };
}

/** A list from a mock file is one value here, and not a to-many. */
function comparableCell(cell: ReturnType<DayliteRecord["cell"]>): Comparable {
  if (cell instanceof Date) return cell.getTime();
  return typeof cell === "boolean" ? Number(cell) : Array.isArray(cell) ? { cell } : cell;
}
