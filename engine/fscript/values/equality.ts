import type { FSObject, Value } from "./object";

/** One deep comparison. It meets each pair of containers once, so cycles and shared parts cost nothing more. */
export class Comparison {
  private met: Map<FSObject, Set<FSObject>> | undefined;

  equal(a: Value, b: Value): boolean {
    return a === b || (a !== null && b !== null && a.isEqual(b, this));
  }

  /** A pair met before counts as equal: if it is not, its first meeting says so. */
  containersEqual(a: FSObject, b: FSObject, compareContents: () => boolean): boolean {
    this.met ??= new Map();
    const partners = this.met.get(a) ?? new Set();
    if (partners.has(b)) return true;
    this.met.set(a, partners.add(b));
    return compareContents();
  }
}

/** Cocoa's `isEqual:`, with nil equal to nil. */
export function isEqual(a: Value, b: Value): boolean {
  return a === b || (a !== null && b !== null && a.isEqual(b, new Comparison()));
}
