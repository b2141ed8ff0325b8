import { raise } from "../runtime/errors";
import type { Comparison } from "./equality";
import { FSObject, type Value } from "./object";
import type { Printer } from "./printer";
import { dictionaryDescription } from "./property-list";
import { FSString, ImmutableObject, shallowHash } from "./scalars";
import { ValueMap, type Entry } from "./value-map";

export class FSDictionary extends FSObject {
  private readonly map = new ValueMap<FSObject>();

  /** A mutable dictionary with string keys. Entries whose value is nil are left out. */
  static of(entries: Iterable<readonly [string, Value]>): FSDictionary {
    const dictionary = new FSDictionary();
    for (const [key, value] of entries) if (value !== null) dictionary.set(FSString.of(key), value);
    return dictionary;
  }

  constructor(readonly isMutable = true) {
    super();
  }

  get className(): string {
    return this.isMutable ? "NSMutableDictionary" : "NSDictionary";
  }

  get count(): number {
    return this.map.size;
  }

  override get weight(): number {
    return this.map.size;
  }

  get(key: Value): Value {
    return (key && this.map.get(key)) ?? null;
  }

  getText(key: string): Value {
    return this.map.getText(key) ?? null;
  }

  /** Keeps a copy of the key, so that changing a mutable string later does not lose the entry. */
  set(key: FSObject, value: FSObject): void {
    const copy =
      key.copy() ??
      raise(
        "NSInvalidArgumentException",
        `A ${key.className} cannot be a dictionary key: it cannot be copied.`,
      );
    this.map.set(copy, value);
  }

  delete(key: FSObject): void {
    this.map.delete(key);
  }

  clear(): void {
    this.map.clear();
  }

  entries(): Entry<FSObject>[] {
    return this.map.entries();
  }

  clone(isMutable: boolean): FSDictionary {
    const clone = new FSDictionary(isMutable);
    for (const { key, value } of this.entries()) clone.map.set(key, value);
    return clone;
  }

  override copy(): FSDictionary {
    return this.isMutable ? this.clone(false) : this;
  }

  override valueForKey(key: string): Value | undefined {
    return key.startsWith("@") ? undefined : this.getText(key);
  }

  override setValueForKey(key: string, value: Value): boolean {
    if (!this.isMutable) return false;
    if (value === null) this.delete(FSString.of(key));
    else this.set(FSString.of(key), value);
    return true;
  }

  override keyNames(): string[] {
    return this.entries().flatMap(({ key }) => (key instanceof FSString ? [key.text] : []));
  }

  override description(printer: Printer): string {
    return dictionaryDescription(this, printer);
  }

  override printString(printer: Printer): string {
    if (this.count === 0) return "#{ }";
    let text = "";
    for (const { key, value } of this.entries()) {
      text += `${text && ",\n   "}${printer.printString(key)} -> ${printer.printString(value)}`;
    }
    return `#{ ${text}${this.count > 1 ? "\n" : " "}}`;
  }

  override isEqual(other: FSObject, comparison: Comparison): boolean {
    if (!(other instanceof FSDictionary) || other.count !== this.count) return false;
    return comparison.containersEqual(this, other, () =>
      this.entries().every(({ key, value }) => comparison.equal(value, other.get(key))),
    );
  }

  /** Made of the plain values, in any order, so that `distinct` on many rows does not compare every pair. */
  override hashKey(): unknown {
    return `\0#${this.entries()
      .map(({ value }) => shallowHash(value))
      .sort()
      .join()}`;
  }
}

/** What `key -> value` makes. */
export class FSAssociation extends ImmutableObject {
  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  get className(): string {
    return "FSAssociation";
  }

  override description(printer: Printer): string {
    return `${printer.description(this.key)} -> ${printer.description(this.value)}`;
  }

  override isEqual(other: FSObject, comparison: Comparison): boolean {
    return (
      other instanceof FSAssociation &&
      comparison.containersEqual(
        this,
        other,
        () => comparison.equal(this.key, other.key) && comparison.equal(this.value, other.value),
      )
    );
  }

  override hashKey(): unknown {
    return `\0>${shallowHash(this.key)}`;
  }
}
