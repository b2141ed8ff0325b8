import type { Attribute, Key, ToMany, ToOne } from "../model";
import type { Cell } from "./cell";
import { derivationOf } from "./derived";
import type { DayliteRecord } from "./record";
import type { Table } from "./table";

/** Reads one key of any row of a table. Look-ups by name are done once, when it is made. */
export type Reader =
  | { readonly kind: "attribute"; readonly key: Attribute; readonly read: (row: number) => Cell }
  | {
      readonly kind: "to-one";
      readonly key: ToOne;
      readonly read: (row: number) => DayliteRecord | undefined;
    }
  | { readonly kind: "to-many"; readonly key: ToMany; readonly read: (row: number) => DayliteRecord[] };

export function readerOf(table: Table, key: Key): Reader {
  if (key.kind === "attribute") return { kind: key.kind, key, read: attributeReader(table, key.name) };
  if (key.kind === "to-one") return { kind: key.kind, key, read: toOneReader(table, key.name, key.target) };
  return { kind: key.kind, key, read: toManyReader(table, key) };
}

/** The foreign key of a to-one. */
export function idKey(toOne: string): string {
  return `${toOne}ID`;
}

function attributeReader(table: Table, name: string): (row: number) => Cell {
  const column = table.column(name);
  const derive = derivationOf(table.entity.name, name)?.derive;
  return derive ? (row): Cell => column[row] ?? derive(table.record(row)) : (row): Cell => column[row];
}

function toOneReader(table: Table, name: string, target: string): (row: number) => DayliteRecord | undefined {
  const targets = table.database.table(target);
  const idAt = attributeReader(table, idKey(name));
  return (row) => {
    const found = targets.rowOf(idAt(row));
    return found === undefined || targets.presence(found) === "removed" ? undefined : targets.record(found);
  };
}

function toManyReader(table: Table, { target, inverse, join }: ToMany): (row: number) => DayliteRecord[] {
  const holders = table.database.table(join?.entity ?? target);
  const foreignKey = idKey(inverse);
  const rowsFor = (row: number): readonly number[] =>
    holders.present(holders.rowsWith(foreignKey, table.idAt(row)));
  if (!join) return (row) => rowsFor(row).map((each) => holders.record(each));
  const onward = toOneReader(holders, join.onward, target);
  // A set, since a person may have two roles at one company.
  return (row) => [...new Set(rowsFor(row).map(onward))].filter((record) => record !== undefined);
}
