import type { Database } from "../store/database";
import { addToMany, chooseDefaults, defaultsOf, removeFromMany, setToOne, type Writer } from "../store/links";
import { idKey } from "../store/readers";
import type { DayliteRecord } from "../store/record";
import { type Draft, type Link, readDrafts, type Reference } from "./drafts";
import { type MockProblems, plainOf } from "./json";
import type { MockFile } from "./mock-file";

/** Adds a file's records to those of its base. What is wrong goes to the file's problems, and is left out. */
export function loadRecords(database: Database, mock: MockFile): void {
  new RecordLoader(database, mock.problems).load(readDrafts(mock, database.model, database.region.zone));
}

/** Writes as the file says, with none of the rules that follow a script's writes. */
function plainWriter(database: Database): Writer {
  return {
    create(entity, cells): DayliteRecord {
      const table = database.table(entity);
      return table.record(table.append(cells));
    },
    set: ({ table, row }, key, value) => table.put(row, key, value),
    remove: ({ table, row }) => table.setPresence(row, "removed"),
  };
}

class RecordLoader {
  private readonly writer: Writer;
  private readonly records = new Map<Draft, DayliteRecord>();
  private readonly drafts = new Map<DayliteRecord, Draft>();

  constructor(
    private readonly database: Database,
    private readonly problems: MockProblems,
  ) {
    this.writer = plainWriter(database);
  }

  load(drafts: readonly Draft[]): void {
    for (const draft of drafts) this.dropSameJoin(draft);
    // Written ids first, so that no record without one is given an id that a later record claims.
    for (const draft of drafts) if (draft.id) this.placeNumbered(draft, draft.id);
    for (const draft of drafts) if (!draft.id) this.place(draft);
    // A list replaces the base's links. All are cleared before any is made, so the file's own links add up.
    this.eachLink("to-many", (record, link) => this.clearList(record, link));
    // Joins and roles get both of their ends before anything asks whether a link exists.
    this.eachLink("to-one", (record, link) => this.linkOne(record, link), false);
    this.eachLink("to-many", (record, link) => this.linkMany(record, link));
    this.eachLink("to-one", (record, link) => this.linkOne(record, link), true);
    for (const record of this.drafts.keys()) chooseDefaults(this.writer, record);
  }

  private placeNumbered(draft: Draft, { id, node }: Reference): void {
    const table = this.database.table(draft.entity.name);
    const row = table.rowOf(id);
    if (row === undefined) return this.place(draft, id);
    const record = table.record(row);
    const earlier = this.drafts.get(record);
    this.records.set(draft, record);
    if (!earlier) return this.replace(record, draft);
    // One record may be written inline in several places, if it is the same each time.
    if (draft.isInline && JSON.stringify(plainOf(earlier.node)) === JSON.stringify(plainOf(draft.node)))
      return;
    const line = this.problems.lineOf(earlier.id?.node ?? earlier.node);
    const message = `${draft.entity.primaryKey} ${id} is repeated: the ${draft.entity.name} on line ${line} has it already.`;
    this.problems.add("mock-repeated-key", node, message);
  }

  private place(draft: Draft, id?: number): void {
    const table = this.database.table(draft.entity.name);
    const record = table.record(table.append(draft.cells, id));
    this.records.set(draft, record);
    this.drafts.set(record, draft);
  }

  /** Links from other records stay. Addresses are part of the old record, and do not. */
  private replace(record: DayliteRecord, draft: Draft): void {
    for (const { chosenFrom = "" } of defaultsOf(record)) {
      const key = record.entity.keys.get(chosenFrom);
      if (key?.kind === "to-many" && !key.join) this.clearList(record, { key, targets: [] });
    }
    const { table, row } = record;
    table.clear(row);
    table.setPresence(row, "present");
    for (const key in draft.cells) table.put(row, key, draft.cells[key]);
    this.drafts.set(record, draft);
  }

  /** A join that the base has already would count its pair twice. */
  private dropSameJoin({ entity, links }: Draft): void {
    const [first, second] = links.map(({ key, targets: [target] }) =>
      target?.kind === "reference" ? { key: idKey(key.name), id: target.id } : undefined,
    );
    if (!entity.joins || !first || !second) return;
    for (const join of this.database.allWith(entity.name, first.key, first.id)) {
      if (join.stored(second.key) === second.id) this.writer.remove(join);
    }
  }

  private eachLink(
    kind: Link["key"]["kind"],
    act: (record: DayliteRecord, link: Link) => void,
    defaults = false,
  ): void {
    for (const [record, { links }] of this.drafts) {
      for (const link of links) {
        const isDefault = link.key.kind === "to-one" && link.key.chosenFrom !== undefined;
        if (link.key.kind === kind && isDefault === defaults) act(record, link);
      }
    }
  }

  private clearList(record: DayliteRecord, { key }: Link): void {
    if (key.kind !== "to-many") return;
    for (const old of record.toMany(key.name)) {
      // The base's joins mean nothing without this end.
      if (old.entity.joins) this.writer.remove(old);
      else removeFromMany(this.writer, record, key, old);
    }
  }

  private linkOne(record: DayliteRecord, link: Link): void {
    const [target] = this.targetsOf(link);
    if (target && link.key.kind === "to-one") setToOne(this.writer, record, link.key, target);
  }

  private linkMany(record: DayliteRecord, link: Link): void {
    if (link.key.kind !== "to-many") return;
    for (const target of this.targetsOf(link)) addToMany(this.writer, record, link.key, target);
  }

  private targetsOf({ key, targets }: Link): DayliteRecord[] {
    return targets.flatMap((target) => {
      if (target.kind === "draft") return this.records.get(target) ?? [];
      const found = this.database.find(key.target, target.id);
      // An id that was handed out here is one that the author cannot have meant.
      const draft = found && this.drafts.get(found);
      if (found && (!draft || draft.id)) return found;
      const primaryKey = this.database.table(key.target).entity.primaryKey;
      this.problems.add(
        "mock-dangling-reference",
        target.node,
        `No ${key.target} has ${primaryKey} ${target.id}.`,
      );
      return [];
    });
  }
}
