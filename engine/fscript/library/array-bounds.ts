import { raise } from "../runtime";
import { FSArray, type FSRange, type Value } from "../values";

export function indexInRange(index: number, count: number): number {
  if (index < count) return index;
  return raise(
    "NSRangeException",
    `Index ${index} is beyond the bounds of ${count === 0 ? "an empty array" : `the array, 0 to ${count - 1}`}.`,
  );
}

export function endOfRange({ location, length }: FSRange, count: number): number {
  if (location + length <= count) return location + length;
  return raise(
    "NSRangeException",
    `The range {${location}, ${length}} reaches beyond the array's ${count} elements.`,
  );
}

/** Only F-Script's own arrays can hold nil. */
export function storable<T extends readonly Value[]>(items: T, className: string): T {
  if (className !== "FSArray" && items.includes(null))
    raise("NSInvalidArgumentException", `An ${className} cannot hold nil.`);
  return items;
}

/** What an array method of Foundation's answers. Sent to an FSArray, the result may still hold nil. */
export function derived(items: Value[]): FSArray {
  return items.includes(null) ? FSArray.of(items) : FSArray.foundation(items);
}
