import { raise } from "../../runtime/errors";
import { valueForKey } from "../../runtime/key-value-coding";
import type { Runtime } from "../../runtime/runtime";
import {
  type Comparison,
  FSArray,
  FSObject,
  listDescription,
  type Printer,
  type Value,
  ValueMap,
} from "../../values";

export type SetClass = "NSSet" | "NSMutableSet" | "NSCountedSet";

export class FSSet extends FSObject {
  static of(members: readonly Value[], className: SetClass = "NSSet"): FSSet {
    const set = new FSSet(className);
    for (const member of members) set.add(member);
    return set;
  }

  /** How often each member was added. Only a counted set goes above 1. */
  readonly counts = new ValueMap<number>();

  private constructor(private readonly setClass: SetClass) {
    super();
  }

  get className(): SetClass {
    return this.setClass;
  }

  get members(): FSObject[] {
    return this.counts.entries().map(({ key }) => key);
  }

  override get weight(): number {
    return this.counts.size;
  }

  has(member: Value): boolean {
    return member !== null && this.counts.has(member);
  }

  add(member: Value): void {
    if (member === null) raise("NSInvalidArgumentException", "A set cannot hold nil.");
    this.counts.set(member, this.setClass === "NSCountedSet" ? (this.counts.get(member) ?? 0) + 1 : 1);
  }

  remove(member: FSObject): void {
    const count = this.counts.get(member) ?? 0;
    if (count > 1) this.counts.set(member, count - 1);
    else this.counts.delete(member);
  }

  keepOnly(isKept: (member: FSObject) => boolean): void {
    for (const member of this.members) if (!isKept(member)) this.counts.delete(member);
  }

  clone(className: SetClass): FSSet {
    const clone = new FSSet(className);
    for (const { key, value } of this.counts.entries())
      clone.counts.set(key, className === "NSCountedSet" ? value : 1);
    return clone;
  }

  override copy(): FSSet {
    return this.setClass === "NSSet"
      ? this
      : this.clone(this.setClass === "NSCountedSet" ? this.setClass : "NSSet");
  }

  /** Like an array, a set passes a key on to its members. It leaves out nil. */
  override valueForKey(key: string, runtime: Runtime): Value | undefined {
    if (key.startsWith("@")) return valueForKey(FSArray.foundation(this.members), key, runtime);
    return FSSet.of(
      this.members.map((member) => valueForKey(member, key, runtime)).filter((value) => value !== null),
    );
  }

  override description(printer: Printer): string {
    return `{${listDescription(this.members, printer)}}`;
  }

  override isEqual(other: FSObject, comparison: Comparison): boolean {
    if (!(other instanceof FSSet) || other.counts.size !== this.counts.size) return false;
    return comparison.containersEqual(this, other, () =>
      this.counts.entries().every(({ key, value }) => other.counts.get(key) === value),
    );
  }

  override hashKey(): unknown {
    return `\0{${this.counts.size}}`;
  }
}
