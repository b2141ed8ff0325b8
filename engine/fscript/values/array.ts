import type { Comparison } from "./equality";
import { formatNumber } from "./number-text";
import { FSObject, type Value } from "./object";
import type { Printer } from "./printer";
import { Progression } from "./progression";
import { listDescription } from "./property-list";
import { booleanOf, FSNumber, shallowHash } from "./scalars";

export type ArrayClass = "FSArray" | "NSArray" | "NSMutableArray";

/** Whole-array arithmetic makes typed arrays, since its time goes mostly into fresh memory. They are never written to. */
export type Numbers = readonly number[] | Int32Array | Float64Array;

type Doubles = number[] | Int32Array | Float64Array;

const DIGITS_IN_NUMBER_ARRAY = 11;
const LONGEST_ELEMENT_WITHOUT_NEWLINE = 20;
const OPENINGS = { FSArray: "{", NSArray: "__NSArrayI {", NSMutableArray: "__NSArrayM {" };

/**
 * Any NSArray. An FSArray that has only ever held plain numbers stores doubles, as the original does.
 * Scripts can tell: it prints fewer digits, and each read makes a new number object.
 */
export class FSArray extends FSObject {
  /** F-Script's own mutable array, as `{…}` makes. It takes over `items`. */
  static of(items: Value[]): FSArray {
    return items.every(isPlainNumber)
      ? FSArray.ofNumbers(items.map((item) => item.value))
      : new FSArray("FSArray", items);
  }

  static ofNumbers(numbers: Doubles | Progression): FSArray {
    return new FSArray("FSArray", [], numbers);
  }

  /** An array of Booleans, given as 1 and 0. */
  static ofFlags(flags: Uint8Array): FSArray {
    return new FSArray("FSArray", [], undefined, flags);
  }

  /** An array as Foundation and Daylite answer them, which holds no nil. It takes over `items`. */
  static foundation(items: Value[], className: "NSArray" | "NSMutableArray" = "NSArray"): FSArray {
    return new FSArray(className, items);
  }

  /** The elements are in `storedDoubles` or `packedFlags` if either is set, and otherwise in `objects`. */
  private constructor(
    private readonly arrayClass: ArrayClass,
    private objects: Value[],
    private storedDoubles?: Doubles | Progression,
    private packedFlags?: Uint8Array,
  ) {
    super();
  }

  get className(): ArrayClass {
    return this.arrayClass;
  }

  get count(): number {
    return (this.storedDoubles ?? this.packedFlags ?? this.objects).length;
  }

  override get weight(): number {
    return this.count;
  }

  /** The elements. Read it once before a loop: an array of doubles boxes them all each time. */
  get items(): readonly Value[] {
    return this.doubles ? boxAll(this.doubles) : this.storeObjects();
  }

  /** The elements, if they are stored as doubles. */
  get numbers(): Numbers | undefined {
    return this.doubles;
  }

  /** The elements, if they are a progression that has not been read. */
  get progression(): Progression | undefined {
    return this.storedDoubles instanceof Progression ? this.storedDoubles : undefined;
  }

  /** The elements, if they are still as `ofFlags` got them. */
  get flags(): Uint8Array | undefined {
    return this.packedFlags;
  }

  /** nil if out of range. */
  at(index: number): Value {
    if (!this.doubles) return this.storeObjects()[index] ?? null;
    const value = this.doubles[index];
    return value === undefined ? null : new FSNumber(value);
  }

  add(item: Value): void {
    if (this.doubles && isPlainNumber(item)) this.changeable(this.doubles).push(item.value);
    else this.storeObjects().push(item);
  }

  put(index: number, item: Value): void {
    if (this.doubles && isPlainNumber(item)) this.changeable(this.doubles)[index] = item.value;
    else this.storeObjects()[index] = item;
  }

  insert(index: number, item: Value): void {
    if (this.doubles && isPlainNumber(item)) this.changeable(this.doubles).splice(index, 0, item.value);
    else this.storeObjects().splice(index, 0, item);
  }

  removeAt(index: number): void {
    (this.doubles ? this.changeable(this.doubles) : this.storeObjects()).splice(index, 1);
  }

  replaceAll(items: readonly Value[]): void {
    if (this.doubles && items.every(isPlainNumber)) this.storedDoubles = items.map((item) => item.value);
    else this.hold([...items]);
  }

  /** Switches for good to the general form. */
  storeObjects(): Value[] {
    if (this.doubles) this.hold(boxAll(this.doubles));
    if (this.packedFlags) this.hold(Array.from(this.packedFlags, (flag) => booleanOf(flag === 1)));
    return this.objects;
  }

  /** A new FSArray of the elements at these indexes, which must be in range. */
  pick(indexes: readonly number[]): FSArray {
    const { doubles } = this;
    return doubles
      ? FSArray.ofNumbers(indexes.map((index) => doubles[index] ?? NaN))
      : FSArray.of(indexes.map((index) => this.at(index)));
  }

  /** A shallow copy that is an FSArray. */
  clone(): FSArray {
    return new FSArray("FSArray", this.objects.slice(), this.doubles?.slice(), this.packedFlags);
  }

  override copy(): FSArray {
    if (this.arrayClass === "FSArray") return this.clone();
    return this.arrayClass === "NSArray" ? this : FSArray.foundation(this.objects.slice());
  }

  override description(printer: Printer): string {
    return this.arrayClass === "FSArray" ? this.printString(printer) : listDescription(this.objects, printer);
  }

  override printString(printer: Printer): string {
    let text = OPENINGS[this.arrayClass];
    let separator = "";
    for (let index = 0; index < this.count; index++) {
      const double = this.doubles?.[index];
      const element =
        double === undefined
          ? printer.printString(this.at(index))
          : printer.counted(formatNumber(double, DIGITS_IN_NUMBER_ARRAY));
      text += separator + element;
      separator = element.length > LONGEST_ELEMENT_WITHOUT_NEWLINE ? ", \n" : ", ";
    }
    return `${text}}`;
  }

  override isEqual(other: FSObject, comparison: Comparison): boolean {
    if (!(other instanceof FSArray) || other.count !== this.count) return false;
    return comparison.containersEqual(this, other, () =>
      this.items.every((item, index) => comparison.equal(item, other.at(index))),
    );
  }

  override hashKey(): unknown {
    return `\0${this.count},${[0, 1, 2, this.count - 1].map((index) => shallowHash(this.at(index))).join()}`;
  }

  private get doubles(): Doubles | undefined {
    const stored = this.storedDoubles;
    return stored instanceof Progression ? (this.storedDoubles = stored.numbers()) : stored;
  }

  private changeable(doubles: Doubles): number[] {
    return Array.isArray(doubles) ? doubles : (this.storedDoubles = Array.from(doubles));
  }

  private hold(objects: Value[]): void {
    this.objects = objects;
    this.storedDoubles = this.packedFlags = undefined;
  }
}

function boxAll(doubles: Numbers): Value[] {
  const items = new Array<Value>(doubles.length);
  for (let index = 0; index < items.length; index++) items[index] = new FSNumber(doubles[index] ?? NaN);
  return items;
}

export function isPlainNumber(value: Value): value is FSNumber {
  return value !== null && value.constructor === FSNumber;
}
