import { UTC } from "../../fscript/foundation/time";
import type { Attribute, DataModel, Entity, Key, Relationship } from "../model";
import { inWords, primaryKeyOf } from "../model/names";
import { emptyObject, type Plain } from "../store/cell";
import type { Database } from "../store/database";
import { idKey } from "../store/readers";
import { buildDatabase } from "./build-database";
import { MOCK_FORMAT_VERSION } from "./mock-file";
import { oneLine, type RecordJson, withRecords } from "./write";

export interface Reads {
  /** The keys that a report reads, by entity, whether or not the model has them. */
  readonly entities: ReadonlyMap<string, ReadonlySet<string>>;
  /** The arguments that each action needs. */
  readonly arguments: ReadonlyMap<string, readonly string[]>;
}

const RECORDS_PER_ENTITY = 3;

/** A small mock file with just what a report reads. Record n of one entity is linked to record n of the next. */
export function starterMockFile(reads: Reads, model: DataModel, now: number): string {
  const sample = buildDatabase({ base: "sample", mocks: [] }, model, { now, zone: UTC });
  const records = [...keysToWrite(reads.entities, model)].map(([name, keys]): [string, RecordJson[]] => [
    name,
    Array.from({ length: RECORDS_PER_ENTITY }, (_, index) => starterRecord(name, keys, index, sample)),
  ]);
  const given = [...reads.arguments]
    .filter(([, names]) => names.length > 0)
    .map(([action, names]): [string, Plain] => [
      action,
      Object.fromEntries(names.map((name) => [name, "1"])),
    ]);
  const lines = [
    "{",
    `  "version": ${MOCK_FORMAT_VERSION},`,
    '  // With "sample" here, these records are added to the built-in sample database.',
    '  "extends": "empty",',
    `  "now": "${isoText(now)}",`,
    ...(given.length > 0 ? [`  "arguments": ${oneLine(Object.fromEntries(given))},`] : []),
    '  "entities": {}',
    "}",
    "",
  ];
  return withRecords(lines.join("\n"), new Map(records));
}

/** What is read, and what else it takes for no reference to dangle. */
function keysToWrite(read: Reads["entities"], model: DataModel): Map<string, Set<string>> {
  const wanted = new Map<string, Set<string>>();
  const keysOf = (name: string): Set<string> => {
    const known = wanted.get(name);
    if (known) return known;
    const keys = new Set<string>();
    wanted.set(name, keys);
    for (const end of model.get(name)?.joins ?? []) want(name, end);
    return keys;
  };
  const want = (entity: string, name: string): void => {
    const keys = keysOf(entity);
    const key = resolved(model.get(entity), name);
    // A plain to-many is written from its other end, as a foreign key.
    if (key?.kind === "to-many" && !key.join) return want(key.target, key.inverse);
    if (name !== primaryKeyOf(entity)) keys.add(key?.name ?? name);
    if (key && key.kind !== "attribute") keysOf(key.target);
  };
  for (const [entity, keys] of read) {
    keysOf(entity);
    for (const key of keys) want(entity, key);
  }
  return wanted;
}

/** A foreign key stands for its to-one. */
function resolved(entity: Entity | undefined, name: string): Key | undefined {
  const key = entity?.keys.get(name);
  return key?.kind === "attribute" && key.relationship ? entity?.keys.get(key.relationship) : key;
}

function starterRecord(
  entity: string,
  keys: ReadonlySet<string>,
  index: number,
  sample: Database,
): RecordJson {
  const record = emptyObject<Plain>();
  record[primaryKeyOf(entity)] = index + 1;
  for (const name of keys) {
    const key = sample.model.get(entity)?.keys.get(name);
    if (!key) record[name] = `${inWords(name)} ${index + 1}`;
    else if (key.kind === "attribute") record[name] = exampleOf(entity, key, index, sample);
    else Object.assign(record, linkTo(key, index + 1));
  }
  return record;
}

function linkTo(key: Relationship, id: number): RecordJson {
  return key.kind === "to-one" ? { [idKey(key.name)]: id } : { [key.name]: [id] };
}

function exampleOf(entity: string, key: Attribute, index: number, sample: Database): Plain {
  // So that a query for active keywords, say, finds them.
  if (key.type === "flag") return Number(key.name === "active" || key.name.startsWith("for"));
  if (key.type === "image") return null;
  const values = [...new Set(sample.all(entity).map((record) => record.cell(key.name)))].filter(
    (cell) => cell !== undefined,
  );
  const value = values[index % values.length];
  if (key.type === "date") return isoText(typeof value === "number" ? value : sample.now());
  return value ?? (key.type === "number" ? index + 1 : `${key.displayName} ${index + 1}`);
}

function isoText(instant: number): string {
  return new Date(instant).toISOString().replace(/:\d\d\.\d+Z$/, ":00Z");
}
