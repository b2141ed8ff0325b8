import type { Basis } from "../../basis";
import type { Attribute, Entity, Key, ToMany, ToOne, ValueType } from "./entity";
import { inWords, lowerInitial, primaryKeyOf } from "./names";

/** A key, once its entity has given it a name. */
export type KeyDraft = (name: string, entity: string) => Key;
export type KeyDrafts = Readonly<Record<string, KeyDraft>>;

/** Short forms of the three bases, to keep each key on one line. */
export const DOC: Basis = "documented";
export const OBS: Basis = "observed";
export const INF: Basis = "inferred";

export function attribute(type: ValueType, basis: Basis, doc: string, more?: Partial<Attribute>): KeyDraft {
  return (name) => ({ kind: "attribute", type, name, displayName: inWords(name), doc, basis, ...more });
}

export const text = attribute.bind(undefined, "string");
export const number = attribute.bind(undefined, "number");
export const flag = attribute.bind(undefined, "flag");
export const date = attribute.bind(undefined, "date");
export const DERIVED = { derived: true };

export function toOne(target: string, basis: Basis, doc: string, more?: Partial<ToOne>): KeyDraft {
  return (name) => {
    const displayName = inWords(name);
    return { kind: "to-one", target, foreignKey: `${name}ID`, name, displayName, doc, basis, ...more };
  };
}

/** The inverse is the to-one named after this entity, unless `more` says otherwise. */
export function toMany(target: string, basis: Basis, doc: string, more?: Partial<ToMany>): KeyDraft {
  return (name, entity) => {
    const inverse = lowerInitial(entity);
    return { kind: "to-many", target, inverse, name, displayName: inWords(name), doc, basis, ...more };
  };
}

export function through(join: string, target: string, basis: Basis, doc: string): KeyDraft {
  return toMany(target, basis, doc, { join: { entity: join, onward: lowerInitial(target) } });
}

export function foreignKeyOf({ name, foreignKey, displayName, fromMock }: ToOne): Attribute {
  return {
    kind: "attribute",
    type: "number",
    name: foreignKey,
    displayName: `${displayName} ID`,
    doc: `The primary key of \`${name}\`.`,
    basis: INF,
    relationship: name,
    fromMock,
  };
}

export interface EntityFacts extends Pick<Entity, "name" | "basis" | "doc" | "joins" | "fromMock"> {
  readonly displayName?: string;
  /** The basis of the primary key and of foreign keys, where it is better than inferred. */
  readonly ids?: Readonly<Record<string, Basis>>;
}

/** Adds the primary key, and a foreign key beside each to-one. */
export function entity({ ids, ...facts }: EntityFacts, drafts: KeyDrafts): Entity {
  const displayName = facts.displayName ?? inWords(facts.name);
  const primaryKey = primaryKeyOf(facts.name);
  const id = number(ids?.[primaryKey] ?? INF, "The primary key.", { displayName: "ID" });
  const keys = new Map([[primaryKey, id(primaryKey, facts.name)]]);
  for (const [name, draft] of Object.entries(drafts)) {
    const key = draft(name, facts.name);
    keys.set(name, key);
    if (key.kind === "to-one") {
      keys.set(key.foreignKey, { ...foreignKeyOf(key), basis: ids?.[key.foreignKey] ?? INF });
    }
  }
  return { ...facts, displayName, primaryKey, keys };
}
