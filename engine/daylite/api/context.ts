import { type Runtime, shortText } from "../../fscript/runtime";
import { FSObject } from "../../fscript/values";
import type { Database } from "../store/database";
import { select } from "../store/query";
import type { Table } from "../store/table";
import type { Qualifier } from "./qualifiers";

/** One of the objects through which a script reaches a database. Its class holds the behaviour. */
export class DatabaseObject extends FSObject {
  constructor(
    private readonly objectClass: "DLPObjectContext" | "MCUserDefaults" | "DLPOptionsCache",
    readonly database: Database,
  ) {
    super();
  }

  get className(): string {
    return this.objectClass;
  }
}

const made = new WeakMap<Database, Map<string, DatabaseObject>>();

/** The same object each time, so that `==` holds. */
export function objectOf(
  database: Database,
  className: ConstructorParameters<typeof DatabaseObject>[0],
): DatabaseObject {
  const objects = made.get(database) ?? new Map<string, DatabaseObject>();
  const object = objects.get(className) ?? new DatabaseObject(className, database);
  made.set(database, objects.set(className, object));
  return object;
}

/** The rows that match. Every fetch and count comes through here, so that the inspector sees it. */
export function fetchRows(table: Table, qualifier: Qualifier | null, runtime: Runtime): readonly number[] {
  return observed(table, qualifier, () => {
    const rows = qualifier
      ? select(table, qualifier.condition, qualifier.contextIn(runtime))
      : table.allRows();
    runtime.budget.spend(rows.length >> 4);
    return rows;
  });
}

export function observed(
  { database, entity }: Table,
  qualifier: Pick<Qualifier, "text" | "bindings"> | null,
  query: () => readonly number[],
): readonly number[] {
  if (!database.observer) return query();
  const start = performance.now();
  const rows = query();
  database.observer({
    kind: "query",
    entity: entity.name,
    qualifier: qualifier?.text || undefined,
    bindings: Object.fromEntries(
      [...(qualifier?.bindings ?? [])].map(([name, value]) => [name, shortText(value)]),
    ),
    rows: rows.length,
    milliseconds: performance.now() - start,
  });
  return rows;
}
