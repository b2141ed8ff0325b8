import type { Draft } from "../mock/drafts";
import { propertiesOf } from "../mock/json";
import type { RecordJson } from "../mock/write";
import type { Entity } from "../model";
import type { Database } from "../store/database";
import { emptyObject } from "../store/cell";
import { nameKeyOf } from "../model/names";

interface Known {
  readonly ids: Set<number>;
  /** By lower-case name. */
  readonly names: Map<string, number>;
  nextID: number;
}

/** The records that an import can refer to, and those that it has made. */
export class Register {
  readonly made = new Map<string, RecordJson[]>();
  private readonly known = new Map<string, Known>();

  /** @param drafts The records of the file that is added to. `base` is what that file extends. */
  constructor(
    private readonly base: Database,
    private readonly drafts: readonly Draft[],
  ) {}

  has(entity: Entity, id: number): boolean {
    return this.of(entity).ids.has(id);
  }

  idOf(entity: Entity, name: string): number | undefined {
    return this.of(entity).names.get(name.toLowerCase());
  }

  remember(entity: Entity, name: string, id: number): void {
    const { names } = this.of(entity);
    if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), id);
  }

  /** Takes a primary key, by default the next. */
  claim(entity: Entity, wanted?: number): number {
    const known = this.of(entity);
    const id = wanted ?? known.nextID;
    known.ids.add(id);
    known.nextID = Math.max(known.nextID, id + 1);
    return id;
  }

  add(entity: Entity, id: number, values: RecordJson): void {
    const records = this.made.get(entity.name) ?? [];
    records.push(Object.assign(emptyObject<RecordJson[string]>(), { [entity.primaryKey]: id }, values));
    this.made.set(entity.name, records);
  }

  /** The primary keys that the file itself writes. Only these cannot be given again. */
  writtenIDs(entity: Entity): Map<number, Draft> {
    return new Map(
      this.drafts.flatMap((draft) =>
        draft.entity.name === entity.name && draft.id ? [[draft.id.id, draft]] : [],
      ),
    );
  }

  private of(entity: Entity): Known {
    let known = this.known.get(entity.name);
    if (known) return known;
    known = { ids: new Set(), names: new Map(), nextID: this.base.table(entity.name).nextID };
    this.known.set(entity.name, known);
    const written = this.writtenIDs(entity);
    for (const [id, { cells }] of written) {
      const name = nameIn(entity, cells);
      this.claim(entity, id);
      if (name) this.remember(entity, name, id);
    }
    for (const { id, label } of this.base.all(entity.name)) {
      this.claim(entity, id);
      if (label && !written.has(id)) this.remember(entity, label, id);
    }
    return known;
  }
}

/** What another file would call this record. */
export function nameIn(entity: Entity, values: Readonly<Record<string, unknown>>): string | undefined {
  const given = values[nameKeyOf(entity)?.name ?? ""];
  const parts = typeof given === "string" ? [given] : [values.firstname, values.lastname];
  return parts.filter((part) => typeof part === "string").join(" ") || undefined;
}

/** A record that an earlier import made from its name or its id alone, with no comment in it. */
export function isPlaceholder({ entity, node }: Draft, text: string): boolean {
  const allowed = [entity.primaryKey, nameKeyOf(entity)?.name];
  const hasComment = /\/[/*]/.test(text.slice(node.offset, node.offset + node.length));
  return !hasComment && propertiesOf(node).every(({ name }) => allowed.includes(name));
}
