export const RECORD_CLASS = "MCPObject";

/** The entities whose classes a script may name, as `categoryNamed:forObjectWithClass:…` needs. */
export const ENTITY_CLASSES = ["Contact", "Organization", "Project", "Opportunity", "Task", "Timeblock"];

/** Where the selector table keeps the methods of an entity's records. */
export function classOfEntity(entity: string): string {
  return ENTITY_CLASSES.includes(entity) ? entity : RECORD_CLASS;
}
