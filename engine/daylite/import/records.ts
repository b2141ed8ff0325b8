import type { RecordJson } from "../mock/write";
import type { Attribute, DataModel, Entity, Relationship } from "../model";
import { emptyObject, isList, type Plain } from "../store/cell";
import { anonymous } from "./anonymize";
import type { Column, Destination } from "./columns";
import type { Register } from "./register";
import type { Row } from "./rows";
import type { ValueReader } from "./values";

/** Turns rows into records, and makes the records that they name. */
export class RecordBuilder {
  constructor(
    private readonly model: DataModel,
    private readonly entity: Entity,
    private readonly register: Register,
    private readonly values: ValueReader,
    private readonly anonymize: boolean,
  ) {}

  /** Without its primary key. */
  build(row: Row, columns: readonly Column[]): RecordJson {
    const record = emptyObject<Plain>();
    const parts = new Map<string, RecordJson>();
    for (const column of columns) {
      const { destination } = column;
      const value = this.values.read(row, column);
      if (value === undefined) continue;
      if (destination.kind === "named") this.addNamed(record, destination, String(value));
      else if (destination.kind === "own") this.addOwn(record, destination.key, value);
      else {
        const { via, key, fixed } = destination;
        const name =
          via.kind === "to-many" && via.target !== "Role" ? `${via.name} ${column.index}` : via.name;
        const part = parts.get(name) ?? attach(record, via, emptyObject<Plain>());
        parts.set(name, Object.assign(part, fixed, { [key.name]: this.shown(via.target, key, value) }));
      }
    }
    const role = parts.get("roles");
    if (role && record.defaultOrganization) role.organization = record.defaultOrganization;
    return record;
  }

  private addOwn(record: RecordJson, key: Attribute, value: string | number): void {
    record[key.name] = this.shown(this.entity.name, key, value);
    const toOne = this.entity.keys.get(key.relationship ?? "");
    const target = toOne?.kind === "to-one" ? this.model.get(toOne.target) : undefined;
    if (target && typeof value === "number" && !this.register.has(target, value)) {
      this.register.add(target, this.register.claim(target, value), {});
    }
  }

  private addNamed(record: RecordJson, { via, key }: Destination & { kind: "named" }, cell: string): void {
    const target = this.model.get(via.target);
    if (!target) return;
    // "Fableton, Inc." is one company.
    const separator = /^(Keyword|Contact|Group|User)$/.test(target.name) ? /[,;|\n]/ : /[;|\n]/;
    const names = via.kind === "to-one" ? [cell] : cell.split(separator).map((name) => name.trim());
    const ids = new Set(
      names.filter(Boolean).map((name) => this.idOf(target, key, String(this.shown(target.name, key, name)))),
    );
    for (const id of ids) attach(record, via, id);
  }

  private idOf(target: Entity, key: Attribute, name: string): number {
    const known = this.register.idOf(target, name);
    if (known !== undefined) return known;
    const id = this.register.claim(target);
    this.register.remember(target, name, id);
    const values: RecordJson = { [key.name]: name };
    // Or the report's own query for the active keywords of people and companies would not find it.
    const isClient = /^(Contact|Organization)$/.test(this.entity.name);
    const flags = ["active", ...(isClient ? ["forContact", "forOrganization"] : [`for${this.entity.name}`])];
    for (const flag of flags) if (target.keys.has(flag)) values[flag] = 1;
    // Reports print an owner as `assignedTo.contact.cachedName`.
    if (target.name === "User") values.contact = { cachedName: name };
    this.register.add(target, id, values);
    return id;
  }

  private shown(entity: string, key: Attribute, value: string | number): string | number {
    return this.anonymize ? anonymous(entity, key, value) : value;
  }
}

function attach<T extends Plain>(record: RecordJson, via: Relationship, target: T): T {
  const earlier = record[via.name];
  record[via.name] = via.kind === "to-one" ? target : [...(isList(earlier) ? earlier : []), target];
  return target;
}
