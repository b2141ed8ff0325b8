import { writeCalendarFormat } from "../fscript/foundation/time";
import { RunError } from "../fscript/runtime";
import type { Key } from "./model";
import { parseQualifier } from "./qualifier/parser";
import type { Database } from "./store/database";
import { select } from "./store/query";
import type { DayliteRecord } from "./store/record";

export interface TableRequest {
  readonly entity: string;
  /** Blank for every record. */
  readonly qualifier: string;
  readonly order?: { readonly key: string; readonly descending: boolean };
}

export type RecordTable =
  | { readonly problem: string }
  | {
      readonly problem?: undefined;
      /** The keys that some record on show has a value for. */
      readonly columns: string[];
      readonly rows: { readonly text: string; readonly isNumber: boolean }[][];
      /** How many records match, on show or not. */
      readonly count: number;
    };

const MOST_ROWS = 500;
const MOST_NAMES = 5;
const LONGEST_TEXT = 300;

/** An entity's records as people read them. */
export function recordTable(database: Database, { entity, qualifier, order }: TableRequest): RecordTable {
  if (!database.model.has(entity)) return { problem: `This scenario has no entity "${entity}".` };
  const records = matching(database, entity, qualifier);
  if (typeof records === "string") return { problem: records };
  const { keys } = database.table(entity).entity;
  const sortKey = order && keys.get(order.key);
  const shown = (sortKey ? sorted(records, sortKey, order.descending) : records).slice(0, MOST_ROWS);
  const columns = [...keys.values()]
    .filter((key) => key.kind !== "attribute" || !key.relationship)
    .map((key) => ({ key, texts: shown.map((record) => textOf(record, key).slice(0, LONGEST_TEXT)) }))
    .filter(({ key, texts }) => key === sortKey || texts.some(Boolean));
  return {
    columns: columns.map(({ key }) => key.name),
    rows: shown.map((_, row) =>
      columns.map(({ key, texts }) => ({ text: texts[row] ?? "", isNumber: holdsNumbers(key) })),
    ),
    count: records.length,
  };
}

/** Or what is wrong with the qualifier. */
function matching(database: Database, entity: string, qualifier: string): DayliteRecord[] | string {
  const { condition, bindings, problems } = parseQualifier(qualifier);
  if (problems[0]) return problems[0].message;
  if (bindings[0]) return `Write a value in place of $${bindings[0].name.text}.`;
  const table = database.table(entity);
  try {
    const context = { bindings: new Map(), zone: database.region.zone, step: (): void => undefined };
    return select(table, condition, context).map((row) => table.record(row));
  } catch (error) {
    if (error instanceof RunError) return error.message.replace(/^\w+Exception: /, "");
    throw error;
  }
}

function holdsNumbers(key: Key): boolean {
  return key.kind === "attribute" && (key.type === "number" || key.type === "flag");
}

function sorted(records: readonly DayliteRecord[], key: Key, descending: boolean): DayliteRecord[] {
  const collator = new Intl.Collator("en", { numeric: true });
  const entries = records.map((record) => ({
    record,
    value: record.number(key.name) ?? textOf(record, key),
  }));
  entries.sort(({ value: a }, { value: b }) => {
    // Empty cells go last either way.
    if (a === "" || b === "") return Number(a === "") - Number(b === "");
    const order =
      typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b));
    return descending ? -order : order;
  });
  return entries.map(({ record }) => record);
}

function textOf(record: DayliteRecord, key: Key): string {
  if (key.kind !== "attribute") {
    const related = key.kind === "to-one" ? [record.toOne(key.name) ?? []].flat() : record.toMany(key.name);
    const names = related
      .slice(0, MOST_NAMES)
      .map(({ label, entity, id }) => label ?? `${entity.name} ${id}`);
    return names.join(", ") + (related.length > MOST_NAMES ? ` and ${related.length - MOST_NAMES} more` : "");
  }
  const cell = record.cell(key.name);
  if (key.type === "date" && typeof cell === "number") {
    return writeCalendarFormat(cell, "%Y-%m-%d %H:%M", record.table.database.region);
  }
  return typeof cell === "object" ? JSON.stringify(cell) : String(cell ?? "");
}
