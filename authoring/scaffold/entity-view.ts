import { DAYLITE_MODEL, type Entity, type Key } from "../../engine/daylite/model";

export interface Column {
  readonly heading: string;
  /** A name for it in the page. */
  readonly name: string;
  readonly path: string;
  /** The F-Script messages that get it from a record, ready to print. */
  readonly messages: string;
}

/** Which of an entity's keys a new report shows. */
export interface EntityView {
  readonly entity: Entity;
  readonly label: Column;
  readonly columns: readonly Column[];
  /** What a chart counts the records by. */
  readonly group: Column;
}

const LABELS = ["cachedName", "name", "title", "activityName", "displayNameOrMe", "url", "number", "city"];

const GROUPS = ["statusString", "opportunityStateString", "category.name", "roleType.name"];

/** Those that a reader is likeliest to want come first. */
const COLUMNS = [
  "cachedDefaultOrganizationName",
  "defaultEmailAddress.url",
  "defaultGeoAddress.city",
  "statusString",
  "opportunityStateString",
  "dueDate",
  "activityDate",
  "location",
  "total",
  "category.name",
  "assignedTo.displayNameOrMe",
  "createDate",
  "contact.cachedName",
  "roleType.name",
];

const HEADINGS: Readonly<Record<string, string>> = {
  cachedName: "Name",
  activityName: "Subject",
  activityDate: "Date",
  displayNameOrMe: "Name",
  cachedDefaultOrganizationName: "Company",
  defaultEmailAddress: "Email",
  defaultGeoAddress: "City",
  statusString: "Status",
  opportunityStateString: "State",
};

const MOST_COLUMNS = 4;

/** The entities worth a report, in the model's order, which has the main ones first. */
export function reportableEntities(): Entity[] {
  return [...DAYLITE_MODEL.values()].filter(({ joins }) => !joins);
}

/** By its name in scripts, or in Daylite's interface, in any letter case. */
export function findEntity(name: string): Entity | undefined {
  const isNamed = (known: string): boolean => known.toLowerCase() === name.toLowerCase();
  const entities = [...DAYLITE_MODEL.values()];
  return (
    entities.find(({ name }) => isNamed(name)) ?? entities.find(({ displayName }) => isNamed(displayName))
  );
}

export function viewOf(entity: Entity): EntityView {
  const present = (paths: readonly string[]): Column[] =>
    paths.flatMap((path) => {
      const key = entity.keys.get(path.replace(/\..*/, ""));
      return key ? columnOf(key, path) : [];
    });
  const id = { heading: "ID", name: "id", path: entity.primaryKey, messages: entity.primaryKey };
  const label = present(LABELS)[0] ?? id;
  const others = present(COLUMNS).filter(({ path }) => path !== label.path);
  return {
    entity,
    label,
    columns: others.length > 0 ? others.slice(0, MOST_COLUMNS) : [id],
    group: present(GROUPS)[0] ?? label,
  };
}

function columnOf(key: Key, path: string): Column {
  const heading = HEADINGS[key.name] ?? key.displayName;
  const isDate = key.kind === "attribute" && key.type === "date";
  return {
    heading,
    name: heading.toLowerCase().replace(/\W+(\w)/g, (_, initial: string) => initial.toUpperCase()),
    path,
    messages: path.replaceAll(".", " ") + (isDate ? " mcMediumDate" : ""),
  };
}
