import type { Cells } from "./cell";
import type { Database } from "./database";
import type { DayliteRecord } from "./record";

export const LABELLED_ENTITIES = ["Project", "Opportunity"] as const;

/**
 * Every Daylite database has a current user and labels for its custom fields. Where the mock data has
 * none, stand-ins are made that no fetch finds, so that counts remain the mock data's own.
 */
export function addEssentials(database: Database, userID?: number): void {
  database.user =
    (userID === undefined ? undefined : database.find("User", userID)) ?? database.all("User")[0];
  if (!database.user) {
    const taken = database.table("Contact").rowOf(0) !== undefined;
    const contact = standIn(
      database,
      "Contact",
      { firstname: "Preview", lastname: "User" },
      taken ? undefined : 0,
    );
    database.user = standIn(database, "User", { username: "preview", active: 1, contactID: contact.id });
  }
  for (const entityName of LABELLED_ENTITIES) {
    const labels =
      extraFieldNames(database, entityName) ?? standIn(database, "ExtraFieldNames", { entityName });
    for (let field = 1; field <= 12; field++) {
      labels.table.put(labels.row, `extra${field}`, labels.stored(`extra${field}`) ?? `Extra Field ${field}`);
    }
  }
}

export function extraFieldNames(database: Database, entityName: string): DayliteRecord | undefined {
  const table = database.table("ExtraFieldNames");
  // The last, so that a mock file's record wins over the sample's.
  const row = table.rowsWith("entityName", entityName).at(-1);
  return row === undefined ? undefined : table.record(row);
}

function standIn(database: Database, entity: string, cells: Cells, id?: number): DayliteRecord {
  const table = database.table(entity);
  const row = table.append(cells, id);
  table.setPresence(row, "uninserted");
  return table.record(row);
}
