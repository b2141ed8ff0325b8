import { classOfEntity, type Entity } from "../model";
import { nameKeyOf } from "../model/names";
import type { Cell, Cells } from "./cell";
import type { Database } from "./database";
import { EqualityIndex } from "./equality-index";
import { type Reader, readerOf } from "./readers";
import { DayliteRecord } from "./record";

/** Fetches find only rows that are `present`. A to-one also reaches an `uninserted` one. */
export type Presence = "present" | "uninserted" | "removed";

/**
 * One entity's records, kept by column, so that a record costs no more than its values until a script
 * asks for it. Only foreign keys are stored: to-manys are index look-ups, and so cannot fall out of step.
 * Writes here bypass the journal; `Database` has the ones that scripts make.
 */
export class Table {
  readonly className: string;
  readonly nameKey: string | undefined;
  private readonly columns = new Map<string, Cell[]>();
  private readonly indexes = new Map<string, EqualityIndex>();
  private readonly readers = new Map<string, Reader>();
  private readonly records: (DayliteRecord | undefined)[] = [];
  private readonly absent = new Map<number, Presence>();
  private readonly ids: number[] = [];
  private highestID: number | undefined = 0;

  constructor(
    readonly database: Database,
    readonly entity: Entity,
  ) {
    this.nameKey = nameKeyOf(entity)?.name;
    this.className = classOfEntity(entity.name);
    this.columns.set(entity.primaryKey, this.ids);
  }

  /** How many rows there are, absent ones included. */
  get size(): number {
    return this.ids.length;
  }

  get nextID(): number {
    this.highestID ??= this.ids.reduce((highest, id) => Math.max(highest, id), 0);
    return this.highestID + 1;
  }

  idAt(row: number): number {
    return this.ids[row] ?? 0;
  }

  /** The same object each time, since scripts compare records by identity. */
  record(row: number): DayliteRecord {
    // Growing by steps keeps the array out of the slow form that V8 gives to sparse ones.
    while (this.records.length <= row) this.records.push(undefined);
    return (this.records[row] ??= new DayliteRecord(this, row));
  }

  column(key: string): Cell[] {
    let column = this.columns.get(key);
    if (!column) this.columns.set(key, (column = []));
    return column;
  }

  /** Undefined if the entity has no such key. */
  reader(name: string): Reader | undefined {
    let reader = this.readers.get(name);
    if (!reader) {
      const key = this.entity.keys.get(name);
      if (key) this.readers.set(name, (reader = readerOf(this, key)));
    }
    return reader;
  }

  /** Finds absent rows too. */
  rowOf(id: Cell): number | undefined {
    if (typeof id !== "number") return undefined;
    // Generated records are numbered from 1 with no gaps, and need no index.
    return this.ids[id - 1] === id ? id - 1 : this.rowsWith(this.entity.primaryKey, id)[0];
  }

  /** Finds absent rows too. The column's index is built on first use, and follows writes from then on. */
  rowsWith(key: string, value: Cell): readonly number[] {
    let index = this.indexes.get(key);
    if (!index) this.indexes.set(key, (index = new EqualityIndex(this.column(key))));
    return index.rowsWith(value);
  }

  allRows(): readonly number[] {
    return this.present(this.ids.map((_, row) => row));
  }

  present(rows: readonly number[]): readonly number[] {
    return this.absent.size === 0 ? rows : rows.filter((row) => !this.absent.has(row));
  }

  presence(row: number): Presence {
    return this.absent.get(row) ?? "present";
  }

  setPresence(row: number, presence: Presence): void {
    if (presence === "present") this.absent.delete(row);
    else this.absent.set(row, presence);
  }

  /** Answers the new row. `cells` must not hold the primary key. */
  append(cells: Cells, id = this.nextID): number {
    const row = this.ids.length;
    this.highestID = Math.max(this.nextID - 1, id);
    this.ids.push(id);
    this.indexes.get(this.entity.primaryKey)?.add(id, row);
    for (const key in cells) this.put(row, key, cells[key]);
    return row;
  }

  put(row: number, key: string, value: Cell): void {
    const column = this.column(key);
    const before = column[row];
    if (before === value) return;
    const index = this.indexes.get(key);
    index?.remove(before, row);
    index?.add(value, row);
    while (column.length < row) column.push(undefined);
    column[row] = value;
  }

  /** Makes every attribute but the primary key nil. */
  clear(row: number): void {
    for (const key of this.columns.keys()) if (key !== this.entity.primaryKey) this.put(row, key, undefined);
  }

  /** Takes back the last `append`, and frees its primary key. */
  dropLast(): void {
    const row = this.size - 1;
    this.clear(row);
    this.indexes.get(this.entity.primaryKey)?.remove(this.ids[row], row);
    this.ids.pop();
    this.absent.delete(row);
    this.records.length = Math.min(this.records.length, row);
    this.highestID = undefined;
  }
}
