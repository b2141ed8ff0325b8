import type { Attribute, Entity } from "./entity";

const NAME_KEYS = [
  "cachedName",
  "name",
  "title",
  "subject",
  "username",
  "url",
  "number",
  "city",
  "plainText",
  "value",
];

/** The key that people know the entity's records by, if it has one. */
export function nameKeyOf({ keys }: Entity): Attribute | undefined {
  return NAME_KEYS.map((name) => keys.get(name)).find((key) => key?.kind === "attribute");
}

export function lowerInitial(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

export function upperInitial(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function primaryKeyOf(entity: string): string {
  return `${lowerInitial(entity)}ID`;
}

/** The usual name of a to-many: `opportunities` for Opportunity. */
export function pluralKeyOf(entity: string): string {
  const name = lowerInitial(entity);
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(name) ? `${name}es` : `${name}s`;
}

/** `forecastedCloseDate` as "Forecasted Close Date". */
export function inWords(name: string): string {
  return upperInitial(name.replace(/([a-z])([A-Z0-9])/g, "$1 $2"));
}
