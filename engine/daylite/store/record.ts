import type { Runtime } from "../../fscript/runtime";
import { KeyedObject, type Value } from "../../fscript/values";
import type { Entity } from "../model";
import type { Cell } from "./cell";
import { describeRecord } from "./describe";
import { readValue, writeValue } from "./record-values";
import type { Table } from "./table";

/** A handle on one row. It holds no values, so it always shows the current ones. */
export class DayliteRecord extends KeyedObject {
  constructor(
    readonly table: Table,
    readonly row: number,
  ) {
    super();
  }

  get className(): string {
    return this.table.className;
  }

  get entity(): Entity {
    return this.table.entity;
  }

  get id(): number {
    return this.table.idAt(this.row);
  }

  /** What a person would know the record by, if it has anything like a name. */
  get label(): string | undefined {
    const { nameKey } = this.table;
    return (nameKey && this.text(nameKey)) || undefined;
  }

  /** An attribute, derived if need be. Undefined for nil and for any other key. */
  cell(key: string): Cell {
    const reader = this.table.reader(key);
    return reader?.kind === "attribute" ? reader.read(this.row) : undefined;
  }

  /** An attribute as it is stored, never derived. */
  stored(key: string): Cell {
    return this.table.column(key)[this.row];
  }

  text(key: string): string | undefined {
    const cell = this.cell(key);
    return typeof cell === "string" ? cell : undefined;
  }

  number(key: string): number | undefined {
    const cell = this.cell(key);
    return typeof cell === "number" ? cell : undefined;
  }

  toOne(key: string): DayliteRecord | undefined {
    const reader = this.table.reader(key);
    return reader?.kind === "to-one" ? reader.read(this.row) : undefined;
  }

  toMany(key: string): DayliteRecord[] {
    const reader = this.table.reader(key);
    return reader?.kind === "to-many" ? reader.read(this.row) : [];
  }

  override valueForKey(key: string): Value | undefined {
    const reader = this.table.reader(key);
    return reader && readValue(reader, this.row);
  }

  override setValueForKey(name: string, value: Value, runtime: Runtime): boolean {
    const key = this.entity.keys.get(name);
    if (key) writeValue(this, key, value, runtime);
    return key !== undefined;
  }

  override keyNames(): string[] {
    return [...this.entity.keys.keys()];
  }

  override description(): string {
    return `<${describeRecord(this)}>`;
  }
}
