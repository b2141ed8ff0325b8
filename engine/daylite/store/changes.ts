import type { Cell, Cells, Plain } from "./cell";
import type { Database } from "./database";

interface OfRecord {
  readonly entity: string;
  readonly id: number;
}

/** One write, as plain data that can cross to another thread and be replayed there. */
export type Change = (
  | (OfRecord & { readonly kind: "create"; readonly cells: Cells; readonly inserted: boolean })
  | (OfRecord & { readonly kind: "set"; readonly key: string; readonly before: Cell; readonly after: Cell })
  | (OfRecord & { readonly kind: "remove" })
  | { readonly kind: "userDefault"; readonly key: string; readonly before?: Plain; readonly after?: Plain }
) & {
  /** It only follows from another change, as a new `modifyDate` does. A list for people leaves it out. */
  readonly implied?: boolean;
};

/** False, with nothing done, if the change names a record that is missing or a primary key that is taken. */
export function applyChange(database: Database, change: Change): boolean {
  if (change.kind === "userDefault") {
    database.userDefaults.set(change.key, change.after);
    return true;
  }
  if (!database.model.has(change.entity)) return false;
  const table = database.table(change.entity);
  const row = table.rowOf(change.id);
  if (change.kind === "create") {
    if (row !== undefined) return false;
    table.setPresence(table.append(change.cells, change.id), change.inserted ? "present" : "uninserted");
  } else if (row === undefined) return false;
  else if (change.kind === "set") table.put(row, change.key, change.after);
  else table.setPresence(row, "removed");
  return true;
}

/** What puts the database back as it is now, once `change` has been applied and every later one undone. */
export function undoFor(database: Database, change: Change): () => void {
  if (change.kind === "userDefault") {
    const before = database.userDefaults.get(change.key);
    return () => database.userDefaults.set(change.key, before);
  }
  const table = database.model.has(change.entity) ? database.table(change.entity) : undefined;
  const row = table?.rowOf(change.id);
  if (!table || row === undefined || change.kind === "create") return () => table?.dropLast();
  if (change.kind === "remove") {
    const presence = table.presence(row);
    return () => table.setPresence(row, presence);
  }
  // Not `change.before`: a replayed change may meet another value than it first did.
  const before = table.column(change.key)[row];
  return () => table.put(row, change.key, before);
}
