import type { Region } from "../../fscript/foundation/time";
import type { DataModel } from "../model";
import type { Cell, Cells, Plain } from "./cell";
import { applyChange, type Change, undoFor } from "./changes";
import { codeForWords, dependentsOf } from "./derived";
import { describeChange } from "./describe";
import type { Writer } from "./links";
import { startingCells } from "./new-records";
import type { DayliteRecord } from "./record";
import { Table } from "./table";

export type DatabaseEvent =
  | {
      readonly kind: "query";
      readonly entity: string;
      readonly qualifier?: string;
      /** Each value as F-Script prints it. */
      readonly bindings: Readonly<Record<string, string>>;
      readonly rows: number;
      readonly milliseconds: number;
    }
  | { readonly kind: "write"; readonly change: Change; readonly description: string };

/** The mock database: its records, the user defaults, and a journal of what scripts have changed. */
export class Database implements Writer {
  /** Told of each query, and of each write that is not implied. */
  observer: ((event: DatabaseEvent) => void) | undefined;
  /** Who is logged in. */
  user: DayliteRecord | undefined;
  readonly userDefaults = new Map<string, Plain | undefined>();
  private readonly tables = new Map<string, Table>();
  private readonly journal: { readonly change: Change; readonly undo: () => void }[] = [];

  constructor(
    readonly model: DataModel,
    readonly now: () => number,
    readonly region: Region,
  ) {}

  /** The entity must be in the model. */
  table(name: string): Table {
    let table = this.tables.get(name);
    if (!table) {
      const entity = this.model.get(name);
      if (!entity) throw new Error(`The model has no entity ${name}.`);
      this.tables.set(name, (table = new Table(this, entity)));
    }
    return table;
  }

  /** Undefined for an unknown entity too. */
  find(entity: string, id: number): DayliteRecord | undefined {
    const table = this.model.has(entity) ? this.table(entity) : undefined;
    const row = table?.rowOf(id);
    return row !== undefined && table?.presence(row) === "present" ? table.record(row) : undefined;
  }

  /** Empty for an unknown entity. */
  all(entity: string): DayliteRecord[] {
    if (!this.model.has(entity)) return [];
    const table = this.table(entity);
    return table.allRows().map((row) => table.record(row));
  }

  /** The records whose stored `key` is `value`. */
  allWith(entity: string, key: string, value: Cell): DayliteRecord[] {
    const table = this.table(entity);
    return table.present(table.rowsWith(key, value)).map((row) => table.record(row));
  }

  create(entity: string, given: Cells = {}, inserted = true): DayliteRecord {
    const table = this.table(entity);
    const cells = { ...startingCells(table), ...given };
    this.commit({ kind: "create", entity, id: table.nextID, cells, inserted });
    const record = table.record(table.size - 1);
    for (const key of Object.keys(given)) this.refreshDependents(record, key, "of other records");
    return record;
  }

  /** Sets an attribute other than the primary key. */
  set(record: DayliteRecord, key: string, value: Cell): void {
    const [code] = Object.entries(codeForWords(record.entity.name, key, value) ?? {});
    if (code) {
      this.put(record, key, undefined, true);
      return this.set(record, ...code);
    }
    if (record.stored(key) === value) return;
    // Before as well as after, for the record that a foreign key leaves.
    this.refreshDependents(record, key, "of other records");
    this.put(record, key, value, false);
    this.refreshDependents(record, key, "all");
    if (key !== "modifyDate" && record.entity.keys.has("modifyDate")) {
      this.put(record, "modifyDate", this.now(), true);
    }
  }

  remove({ entity, id }: DayliteRecord): void {
    this.commit({ kind: "remove", entity: entity.name, id });
  }

  setUserDefault(key: string, after: Plain | undefined): void {
    const before = this.userDefaults.get(key);
    if (JSON.stringify(before) !== JSON.stringify(after))
      this.commit({ kind: "userDefault", key, before, after });
  }

  /** A place in the journal. The data as it was loaded is mark 0. */
  mark(): number {
    return this.journal.length;
  }

  changesSince(mark: number): Change[] {
    return this.journal.slice(mark).map(({ change }) => change);
  }

  /** Records made since the mark must not be used afterwards. */
  undoTo(mark: number): void {
    while (this.journal.length > mark) this.journal.pop()?.undo();
  }

  /** Applies all of the changes, unobserved, or none if one of them no longer fits the data. */
  replay(changes: readonly Change[]): boolean {
    const mark = this.mark();
    if (changes.every((change) => this.apply(change))) return true;
    this.undoTo(mark);
    return false;
  }

  describeChange(change: Change): string {
    return describeChange(this, change);
  }

  private put(record: DayliteRecord, key: string, after: Cell, implied: boolean): void {
    const before = record.stored(key);
    if (before === after) return;
    this.commit({ kind: "set", entity: record.entity.name, id: record.id, key, before, after, implied });
  }

  /** Drops the stored values that would hide the keys derived from `source`. */
  private refreshDependents(record: DayliteRecord, source: string, which: "all" | "of other records"): void {
    for (const { key, via } of dependentsOf(record.entity.name, source)) {
      const holder = via ? record.toOne(via) : which === "all" ? record : undefined;
      if (!holder) continue;
      this.put(holder, key, undefined, true);
      this.refreshDependents(holder, key, "all");
    }
  }

  private commit(change: Change): void {
    this.apply(change);
    if (!change.implied) this.observer?.({ kind: "write", change, description: this.describeChange(change) });
  }

  private apply(change: Change): boolean {
    const undo = undoFor(this, change);
    const applied = applyChange(this, change);
    if (applied) this.journal.push({ change, undo });
    return applied;
  }
}
