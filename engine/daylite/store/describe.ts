import { describeInstant } from "../../fscript/foundation/time";
import type { Key } from "../model";
import type { Cell, Plain } from "./cell";
import type { Change } from "./changes";
import type { Database } from "./database";
import type { DayliteRecord } from "./record";

const LONGEST_VALUE = 80;

/** `Contact 12 (Ada Brook)`. */
export function describeRecord({ entity, id, label }: DayliteRecord): string {
  return `${entity.name} ${id}${label ? ` (${shortened(label)})` : ""}`;
}

/** One line for people. It names records as they are now, so ask while the change is in force. */
export function describeChange(database: Database, change: Change): string {
  if (change.kind === "userDefault") return `User default ${change.key}: ${written(change.after)}`;
  const entity = database.model.get(change.entity);
  const table = entity && database.table(entity.name);
  const row = table?.rowOf(change.id);
  const record = row === undefined ? undefined : table?.record(row);
  const subject = record ? describeRecord(record) : `${change.entity} ${change.id}`;
  if (change.kind === "set") {
    const key = entity?.keys.get(change.key);
    const toOne = key?.kind === "attribute" ? entity?.keys.get(key.relationship ?? "") : undefined;
    const [before, after] = [change.before, change.after].map((cell) =>
      describeCell(database, toOne ?? key, cell),
    );
    return `${subject}: ${toOne?.name ?? change.key} ${before} → ${after}`;
  }
  const ends = entity?.joins?.flatMap((end) => record?.toOne(end) ?? []).map(describeRecord);
  if (ends?.length === 2) return `${change.kind === "create" ? "Linked" : "Unlinked"} ${ends.join(" and ")}`;
  return `${change.kind === "create" ? "Created" : "Removed"} ${subject}`;
}

function describeCell(database: Database, key: Key | undefined, cell: Cell): string {
  const target = key?.kind === "to-one" && typeof cell === "number" && database.find(key.target, cell);
  if (target) return describeRecord(target);
  if (key?.kind !== "attribute" || typeof cell !== "number") return written(cell);
  if (key.type === "date") return describeInstant(cell, database.region.zone);
  const meaning = key.codes?.get(cell);
  return meaning ? `${cell} (${meaning})` : String(cell);
}

function written(value: Plain | undefined): string {
  return value === undefined ? "nil" : shortened(JSON.stringify(value));
}

function shortened(text: string): string {
  return text.length > LONGEST_VALUE
    ? `${text.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, "")}…`
    : text;
}
