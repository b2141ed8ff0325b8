import { DAYLITE_MODEL } from "../model";
import type { Cell, Cells } from "./cell";
import type { DayliteRecord } from "./record";

/** How a key is worked out. A stored value, from a mock file or a setter, hides it until a source changes. */
interface Derivation {
  /** Attributes of the same record, or of a to-many's records, as in `lineItems.total`. */
  readonly sources: readonly string[];
  readonly derive: (record: DayliteRecord) => Cell;
  /** For a key that puts a code into words: the code's key. */
  readonly wordsFor?: string;
}

function from(sources: readonly string[], derive: Derivation["derive"]): Derivation {
  return { sources, derive };
}

function copyOf(key: string): Derivation {
  return from([key], (record) => record.cell(key));
}

function takenFrom(toOne: string, key: string): Derivation {
  return from([`${toOne}ID`], (record) => record.toOne(toOne)?.cell(key));
}

function sumOf(toMany: string): Derivation {
  return from([`${toMany}.total`], (record) =>
    money(record.toMany(toMany).reduce((sum, each) => sum + (each.number("total") ?? 0), 0)),
  );
}

function namesOf(toMany: string): Derivation {
  return from([], (record) =>
    record
      .toMany(toMany)
      .flatMap((each) => each.label ?? [])
      .join(", "),
  );
}

function inWords(codeKey: string): Derivation {
  const derive = (record: DayliteRecord): Cell =>
    codesOf(record.entity.name, codeKey)?.get(record.number(codeKey) ?? NaN);
  return { sources: [codeKey], derive, wordsFor: codeKey };
}

/** Each end of a one-to-one is found from the other. */
function otherEnd(entity: string, foreignKey: string): Derivation {
  return from([], (record) => record.table.database.allWith(entity, foreignKey, record.id)[0]?.id);
}

const NAME_PARTS = ["firstname", "middlename", "lastname"];

const DERIVATIONS = new Map(
  Object.entries({
    "Contact.cachedName": from(
      NAME_PARTS,
      (contact) => NAME_PARTS.flatMap((part) => contact.text(part) || []).join(" ") || contact.stored("name"),
    ),
    "Contact.name": copyOf("cachedName"),
    "Contact.cachedDefaultOrganizationName": takenFrom("defaultOrganization", "name"),
    "Contact.cachedDefaultRoleName": from(["defaultOrganizationID", "roles.title"], defaultRoleName),
    "Contact.userID": otherEnd("User", "contactID"),
    "User.contactID": otherEnd("Contact", "userID"),
    "User.displayNameOrMe": from([], (user) =>
      user === user.table.database.user ? "Me" : (user.toOne("contact")?.label ?? user.label),
    ),
    "Project.statusString": inWords("statusCode"),
    "Task.statusString": inWords("statusCode"),
    "Opportunity.opportunityStateString": inWords("opportunityStateType"),
    "Opportunity.total": sumOf("estimates"),
    "Estimate.total": sumOf("lineItems"),
    "LineItem.total": from(["quantity", "unitPrice"], (line) =>
      money((line.number("quantity") ?? 1) * (line.number("unitPrice") ?? 0)),
    ),
    "Pipeline.name": takenFrom("pipelineDefinition", "name"),
    "PipelineStage.name": takenFrom("pipelineStageDefinition", "name"),
    "PipelineStage.order": takenFrom("pipelineStageDefinition", "order"),
    "Timeblock.durationSeconds": from(["startDate", "endDate"], durationSeconds),
    "Timeblock.durationString": from(["durationSeconds"], durationInWords),
    "Timeblock.activityDate": copyOf("startDate"),
    "Timeblock.activityName": copyOf("subject"),
    "Timeblock.activityStatus": from(["endDate"], (appointment) =>
      (appointment.number("endDate") ?? Infinity) < appointment.table.database.now() ? "Done" : "Scheduled",
    ),
    "Timeblock.allContactsAsString": namesOf("contacts"),
    "Timeblock.allGroupsAsString": namesOf("groups"),
    "Timeblock.allOppsAsString": namesOf("opportunities"),
    "Timeblock.allOrganizationsAsString": namesOf("organizations"),
    "Timeblock.allProjectsAsString": namesOf("projects"),
    "Timeblock.meetingAttendeesAsString": namesOf("contacts"),
  }),
);

export function derivationOf(entity: string, key: string): Derivation | undefined {
  return DERIVATIONS.get(`${entity}.${key}`);
}

/** A derived key of the record itself, or of the one that its to-one `via` leads to. */
interface Dependent {
  readonly key: string;
  readonly via?: string;
}

let dependents: Map<string, Dependent[]> | undefined;

/** The derived keys whose stored values go stale when `key` changes. */
export function dependentsOf(entity: string, key: string): readonly Dependent[] {
  dependents ??= findDependents();
  return dependents.get(`${entity}.${key}`) ?? [];
}

/** The code that words such as "In Progress" stand for, as the cell to store in their place. */
export function codeForWords(entity: string, key: string, words: Cell): Cells | undefined {
  const codeKey = derivationOf(entity, key)?.wordsFor;
  if (!codeKey || typeof words !== "string") return undefined;
  for (const [code, meaning] of codesOf(entity, codeKey) ?? []) {
    if (meaning.toLowerCase() === words.toLowerCase()) return { [codeKey]: code };
  }
  return undefined;
}

function findDependents(): Map<string, Dependent[]> {
  const found = new Map<string, Dependent[]>();
  const add = (source: string, dependent: Dependent): void =>
    void found.set(source, [...(found.get(source) ?? []), dependent]);
  for (const [name, { sources }] of DERIVATIONS) {
    const [entity = "", key = ""] = name.split(".");
    for (const source of sources) {
      const [first = "", second = ""] = source.split(".");
      const list = DAYLITE_MODEL.get(entity)?.keys.get(first);
      if (list?.kind !== "to-many") add(`${entity}.${first}`, { key });
      else
        for (const each of [second, `${list.inverse}ID`])
          add(`${list.target}.${each}`, { key, via: list.inverse });
    }
  }
  return found;
}

function codesOf(entity: string, name: string): ReadonlyMap<number, string> | undefined {
  const key = DAYLITE_MODEL.get(entity)?.keys.get(name);
  return key?.kind === "attribute" ? key.codes : undefined;
}

/** Daylite adds money as decimals, so 0.1 + 0.2 must not show a double's error. */
function money(amount: number): number {
  return Number(amount.toPrecision(15));
}

function defaultRoleName(contact: DayliteRecord): Cell {
  const company = contact.toOne("defaultOrganization");
  const role = company && contact.toMany("roles").find((each) => each.toOne("organization") === company);
  return role?.text("title") ?? role?.toOne("roleType")?.text("name");
}

function durationSeconds(appointment: DayliteRecord): Cell {
  const [start, end] = [appointment.number("startDate"), appointment.number("endDate")];
  return start === undefined || end === undefined ? undefined : (end - start) / 1000;
}

function durationInWords(appointment: DayliteRecord): Cell {
  const seconds = appointment.number("durationSeconds");
  if (seconds === undefined) return undefined;
  const minutes = Math.round(seconds / 60);
  const counts = {
    day: Math.trunc(minutes / 1440),
    hour: Math.trunc(minutes / 60) % 24,
    minute: minutes % 60,
  };
  const parts = Object.entries(counts).filter(([, count]) => count !== 0);
  return parts.map(([unit, count]) => `${count} ${unit}${count === 1 ? "" : "s"}`).join(" ") || "0 minutes";
}
