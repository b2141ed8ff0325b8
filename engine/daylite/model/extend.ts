import { attribute, entity, foreignKeyOf, INF, toMany, toOne } from "./define";
import type { DataModel, Entity, Key, ValueType } from "./entity";
import { lowerInitial, pluralKeyOf, upperInitial } from "./names";

const DOC = "From the report's mock data.";
const FROM_MOCK = { fromMock: true };

/** Grows a copy of a model by the entities and keys that mock files use. The base is never changed. */
export class ModelExtender {
  private readonly entities: Map<string, Entity>;
  private readonly ownKeys = new Map<string, Map<string, Key>>();

  constructor(base: DataModel) {
    this.entities = new Map(base);
  }

  get model(): DataModel {
    return this.entities;
  }

  addEntity(name: string): Entity {
    const added = this.entities.get(name) ?? entity({ name, basis: INF, doc: DOC, fromMock: true }, {});
    this.entities.set(name, added);
    return added;
  }

  /** A key that is seen with two types of value takes any value. */
  addAttribute(owner: string, name: string, type: ValueType): void {
    const known = this.entities.get(owner)?.keys.get(name);
    if (known && (known.kind !== "attribute" || !known.fromMock || known.relationship)) return;
    const agreed = !known || known.type === type ? type : "json";
    this.put(owner, attribute(agreed, INF, DOC, FROM_MOCK)(name, owner));
  }

  /** Adds `name` with its foreign key, and the to-many that leads back, each where its name is free. */
  addToOne(owner: string, name: string, target: string): void {
    const key = toOne(target, INF, DOC, FROM_MOCK)(name, owner);
    if (key.kind !== "to-one" || this.has(owner, name)) return;
    this.put(owner, key);
    this.put(owner, foreignKeyOf(key));
    const back = pluralKeyOf(owner);
    if (!this.has(target, back)) {
      this.put(target, toMany(owner, INF, DOC, { ...FROM_MOCK, inverse: name })(back, target));
    }
  }

  /** Goes through a join of the two entities if there is one, else through a to-one of the target. */
  addToMany(owner: string, name: string, target: string): void {
    const [inverse, onward] = [lowerInitial(owner), lowerInitial(target)];
    const join = [...this.entities.values()].find(
      ({ joins }) => owner !== target && joins?.includes(inverse) && joins.includes(onward),
    );
    if (!join) this.addToOne(target, inverse, owner);
    const via = join && { join: { entity: join.name, onward } };
    this.put(owner, toMany(target, INF, DOC, { ...FROM_MOCK, ...via })(name, owner));
  }

  /** The entity that a key is named after: Invoice for `invoice`. */
  entityForToOne(key: string): string | undefined {
    return this.entities.get(upperInitial(key))?.name;
  }

  /** The entity that a key is the plural of: Invoice for `invoices`. */
  entityForToMany(key: string): string | undefined {
    return [...this.entities.keys()].find((name) => pluralKeyOf(name) === key);
  }

  private has(owner: string, name: string): boolean {
    return this.entities.get(owner)?.keys.has(name) ?? false;
  }

  private put(owner: string, key: Key): void {
    const base = this.entities.get(owner);
    if (!base) return;
    let keys = this.ownKeys.get(owner);
    if (!keys) {
      keys = new Map(base.keys);
      this.ownKeys.set(owner, keys);
      this.entities.set(owner, { ...base, keys });
    }
    keys.set(key.name, key);
  }
}
