import type { Relationship, ToMany, ToOne } from "../model";
import { ADDRESS_TYPES } from "../model/entities/people";
import type { Cell, Cells } from "./cell";
import { idKey } from "./readers";
import type { DayliteRecord } from "./record";

/** How links are written: through the journal for a script, and straight to the tables for a mock file. */
export interface Writer {
  create(entity: string, cells: Cells): DayliteRecord;
  set(record: DayliteRecord, key: string, value: Cell): void;
  remove(record: DayliteRecord): void;
}

const ROLE_ENDS = ["contactID", "organizationID", "projectID", "opportunityID"];

export function setToOne(writer: Writer, record: DayliteRecord, key: ToOne, target?: DayliteRecord): void {
  const before = record.toOne(key.name);
  writer.set(record, key.foreignKey, target?.id);
  const list = record.entity.keys.get(key.chosenFrom ?? "");
  if (target && list?.kind === "to-many") addToMany(writer, record, list, target);
  if (before && before !== target) forgetDefaults(writer, before, record);
}

export function addToMany(writer: Writer, record: DayliteRecord, key: ToMany, target: DayliteRecord): void {
  if (!key.join) {
    const before = target.toOne(key.inverse);
    writer.set(target, idKey(key.inverse), record.id);
    if (before && before !== record) forgetDefaults(writer, before, target);
  } else if (joinsBetween(record, key, target).length === 0) {
    writer.create(key.join.entity, { [idKey(key.inverse)]: record.id, [idKey(key.join.onward)]: target.id });
  }
}

export function removeFromMany(
  writer: Writer,
  record: DayliteRecord,
  key: ToMany,
  target: DayliteRecord,
): void {
  if (!key.join && target.toOne(key.inverse) === record) writer.set(target, idKey(key.inverse), undefined);
  for (const join of joinsBetween(record, key, target)) {
    // A role may link three records, and then the other two stay linked.
    const ends = join.entity.name === "Role" ? ROLE_ENDS.filter((end) => join.stored(end) !== undefined) : [];
    if (ends.length > 2) writer.set(join, idKey(key.inverse), undefined);
    else writer.remove(join);
  }
  forgetDefaults(writer, record, target);
  forgetDefaults(writer, target, record);
}

export function setToMany(
  writer: Writer,
  record: DayliteRecord,
  key: ToMany,
  targets: readonly DayliteRecord[],
): void {
  const kept = new Set(targets);
  for (const old of record.toMany(key.name)) if (!kept.has(old)) removeFromMany(writer, record, key, old);
  for (const target of kept) addToMany(writer, record, key, target);
}

/** Gives a person or company that has addresses or companies, but no main one, its first. */
export function chooseDefaults(writer: Writer, record: DayliteRecord): void {
  for (const key of defaultsOf(record)) {
    if (record.toOne(key.name)) continue;
    const first = record.toMany(key.chosenFrom ?? "").find(canBeDefault);
    if (first) writer.set(record, key.foreignKey, first.id);
  }
}

/** False if the model has no relationship between the two entities. */
export function link(writer: Writer, first: DayliteRecord, second: DayliteRecord): boolean {
  const found = relationshipBetween(first, second);
  if (!found) return false;
  const { owner, key, target } = found;
  if (key.kind === "to-many") addToMany(writer, owner, key, target);
  else setToOne(writer, owner, key, target);
  chooseDefaults(writer, first);
  chooseDefaults(writer, second);
  return true;
}

export function unlink(writer: Writer, first: DayliteRecord, second: DayliteRecord): boolean {
  const found = relationshipBetween(first, second);
  if (!found) return false;
  const { owner, key, target } = found;
  if (key.kind === "to-many") removeFromMany(writer, owner, key, target);
  else if (owner.toOne(key.name) === target) setToOne(writer, owner, key, undefined);
  return true;
}

/** A to-many on either side comes first, so that linking a second company does not drop the first. */
function relationshipBetween(
  first: DayliteRecord,
  second: DayliteRecord,
): { owner: DayliteRecord; key: Relationship; target: DayliteRecord } | undefined {
  const from = (
    owner: DayliteRecord,
    target: DayliteRecord,
  ): NonNullable<ReturnType<typeof relationshipBetween>>[] =>
    [...owner.entity.keys.values()].flatMap((key) =>
      key.kind !== "attribute" && key.target === target.entity.name ? { owner, key, target } : [],
    );
  const candidates = [...from(first, second), ...from(second, first)];
  return (
    candidates.find(({ key }) => key.kind === "to-many") ??
    candidates.find(({ key }) => key.name === "assignedTo") ??
    candidates[0]
  );
}

function joinsBetween(
  record: DayliteRecord,
  { inverse, join }: ToMany,
  target: DayliteRecord,
): DayliteRecord[] {
  if (!join) return [];
  const table = record.table.database.table(join.entity);
  const ends = [
    { key: idKey(inverse), id: record.id },
    { key: idKey(join.onward), id: target.id },
  ];
  // From the end with fewer links: a keyword may have a hundred thousand.
  const [mine = [], theirs = []] = ends.map(({ key, id }) => table.rowsWith(key, id));
  const rows = (mine.length < theirs.length ? mine : theirs).filter((row) =>
    ends.every(({ key, id }) => table.column(key)[row] === id),
  );
  return table.present(rows).map((row) => table.record(row));
}

export function defaultsOf({ entity }: DayliteRecord): ToOne[] {
  return [...entity.keys.values()].flatMap((key) => (key.kind === "to-one" && key.chosenFrom ? key : []));
}

/** A main address or company that has left its list is no longer the main one. */
function forgetDefaults(writer: Writer, record: DayliteRecord, gone: DayliteRecord): void {
  for (const key of defaultsOf(record)) {
    const isStale = record.toOne(key.name) === gone && !record.toMany(key.chosenFrom ?? "").includes(gone);
    if (isStale) writer.set(record, key.foreignKey, undefined);
  }
}

function canBeDefault(record: DayliteRecord): boolean {
  if (record.entity.name !== "ElectronicAddress") return true;
  const type = record.number("type");
  return type === undefined ? (record.text("url") ?? "").includes("@") : type === ADDRESS_TYPES.email;
}
