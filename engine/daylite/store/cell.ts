/** Data as mock files and user defaults hold it. Objects have no prototype, so `__proto__` is an ordinary key. */
export type Plain =
  null | boolean | number | string | Date | readonly Plain[] | { readonly [key: string]: Plain };

/** One attribute of one record. Undefined is nil, a flag is 0 or 1, and a date is milliseconds since 1970. */
export type Cell = Exclude<Plain, null> | undefined;

export type Cells = Readonly<Record<string, Cell>>;

export function emptyObject<T>(): Record<string, T> {
  return Object.create(null) as Record<string, T>;
}

export function isList(value: Plain | undefined): value is readonly Plain[] {
  return Array.isArray(value);
}
