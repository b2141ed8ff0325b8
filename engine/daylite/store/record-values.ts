import { raise, type Runtime, summaryOf } from "../../fscript/runtime";
import {
  FSArray,
  FSBoolean,
  FSDate,
  FSNumber,
  FSString,
  NULL_OBJECT,
  type Value,
} from "../../fscript/values";
import type { Attribute, Key, Relationship } from "../model";
import { numberInText } from "../qualifier/matcher";
import type { Cell } from "./cell";
import { setToMany, setToOne } from "./links";
import { plainFromValue, valueFromPlain } from "./plain-values";
import type { Reader } from "./readers";
import { DayliteRecord } from "./record";

/** Mutable, since it is not known whether Daylite's lists are, and a working report must not fail here. */
export function recordArray(records: DayliteRecord[]): FSArray {
  return FSArray.foundation(records, "NSMutableArray");
}

/** One key of a row, as a script sees it. */
export function readValue(reader: Reader, row: number): Value {
  if (reader.kind === "to-one") return reader.read(row) ?? null;
  if (reader.kind === "to-many") return recordArray(reader.read(row));
  const cell = reader.read(row);
  if (typeof cell === "string") return FSString.of(cell);
  if (typeof cell !== "number") return valueFromPlain(cell);
  return reader.key.type === "date" ? FSDate.fromEpochMilliseconds(cell) : new FSNumber(cell);
}

export function writeValue(record: DayliteRecord, key: Key, given: Value, runtime: Runtime): void {
  const { database } = record.table;
  const value = given === NULL_OBJECT ? null : given;
  if (key.name === record.entity.primaryKey) {
    raise(
      "NSInvalidArgumentException",
      `${record.entity.name}.${key.name} is the primary key, and cannot be changed.`,
    );
  } else if (key.kind === "attribute") {
    database.set(record, key.name, value === null ? undefined : cellOf(record, key, value, runtime));
  } else if (key.kind === "to-one") {
    setToOne(database, record, key, value === null ? undefined : targetOf(record, key, value));
  } else {
    const items =
      value instanceof FSArray ? value.items : value ? refuse(record, key, "an array", value) : [];
    setToMany(
      database,
      record,
      key,
      items.map((item) => targetOf(record, key, item)),
    );
  }
}

function cellOf(record: DayliteRecord, key: Attribute, value: NonNullable<Value>, runtime: Runtime): Cell {
  switch (key.type) {
    case "string":
      if (value instanceof FSString) return value.text;
      return value instanceof FSNumber ? runtime.describe(value) : refuse(record, key, "a string", value);
    case "date":
      return value instanceof FSDate ? value.epochMilliseconds : refuse(record, key, "a date", value);
    case "number":
    case "flag": {
      // An empty argument, as from an empty form field.
      if (value instanceof FSString && value.text === "") return undefined;
      const number = numberOf(value);
      if (number === undefined || !Number.isFinite(number)) return refuse(record, key, "a number", value);
      return key.type === "flag" ? Number(number !== 0) : number;
    }
    case "json":
      return plainFromValue(value, `${record.entity.name}.${key.name}`, runtime) ?? undefined;
    case "image":
      return refuse(record, key, "an image", value);
  }
}

/** Arguments arrive as text, and work unconverted. */
export function numberOf(value: Value): number | undefined {
  if (value instanceof FSNumber) return value.value;
  if (value instanceof FSBoolean) return Number(value.isTrue);
  return value instanceof FSString ? numberInText(value.text) : undefined;
}

function targetOf(record: DayliteRecord, key: Relationship, value: Value): DayliteRecord {
  if (value instanceof DayliteRecord && value.entity.name === key.target) return value;
  return refuse(
    record,
    key,
    key.kind === "to-one" ? `a record of ${key.target}` : `records of ${key.target}`,
    value,
  );
}

function refuse(record: DayliteRecord, key: Key, wanted: string, value: Value): never {
  return raise(
    "NSInvalidArgumentException",
    `${record.entity.name}.${key.name} takes ${wanted}, not ${summaryOf(value)}.`,
  );
}
