import type { Comparison } from "./equality";
import { formatNumber } from "./number-text";
import { FSObject, type Value } from "./object";
import type { Printer } from "./printer";
import { listDescription } from "./property-list";
import { FSNumber } from "./scalars";

export type ArrayClass = "FSArray" | "NSArray" | "NSMutableArray";

const DIGITS_IN_NUMBER_ARRAY = 11;
const LONGEST_ELEMENT_WITHOUT_NEWLINE = 20;

/**
 * Any NSArray. An FSArray that has only ever held plain numbers stores doubles, as the original does.
 * Scripts can tell: it prints fewer digits, and each read makes a new number object.
 */
export class FSArray extends FSObject {
  /** F-Script's own mutable array, as `{…}` makes. It takes over `items`. */
  static of(items: Value[]): FSArray {
    return items.every(isPlainNumber)
      ? FSArray.ofNumbers(items.map((item) => item.value))
      : new FSArray("FSArray", items, undefined);
  }

  static ofNumbers(numbers: number[]): FSArray {
    return new FSArray("FSArray", [], numbers);
  }

  /** An array as Foundation and Daylite answer them, which holds no nil. It takes over `items`. */
  static foundation(items: Value[], className: "NSArray" | "NSMutableArray" = "NSArray"): FSArray {
    return new FSArray(className, items, undefined);
  }

  private constructor(
    private readonly arrayClass: ArrayClass,
    private objects: Value[],
    private doubles: number[] | undefined,
  ) {
    super();
  }

  get className(): ArrayClass {
    return this.arrayClass;
  }

  get count(): number {
    return (this.doubles ?? this.objects).length;
  }

  override get weight(): number {
    return this.count;
  }

  /** The elements. Read it once before a loop: an array of doubles boxes them all each time. */
  get items(): readonly Value[] {
    return this.doubles?.map((value) => new FSNumber(value)) ?? this.objects;
  }

  /** The elements, if they are stored as doubles. */
  get numbers(): readonly number[] | undefined {
    return this.doubles;
  }

  /** nil if out of range. */
  at(index: number): Value {
    if (!this.doubles) return this.objects[index] ?? null;
    const value = this.doubles[index];
    return value === undefined ? null : new FSNumber(value);
  }

  add(item: Value): void {
    if (this.doubles && isPlainNumber(item)) this.doubles.push(item.value);
    else this.storeObjects().push(item);
  }

  put(index: number, item: Value): void {
    if (this.doubles && isPlainNumber(item)) this.doubles[index] = item.value;
    else this.storeObjects()[index] = item;
  }

  insert(index: number, item: Value): void {
    if (this.doubles && isPlainNumber(item)) this.doubles.splice(index, 0, item.value);
    else this.storeObjects().splice(index, 0, item);
  }

  removeAt(index: number): void {
    (this.doubles ?? this.objects).splice(index, 1);
  }

  replaceAll(items: readonly Value[]): void {
    if (this.doubles && items.every(isPlainNumber)) this.doubles = items.map((item) => item.value);
    else [this.objects, this.doubles] = [[...items], undefined];
  }

  /** Switches for good to the general form. */
  storeObjects(): Value[] {
    if (this.doubles) this.replaceDoubles(this.doubles);
    return this.objects;
  }

  /** A new FSArray of the elements at these indexes, which must be in range. */
  pick(indexes: readonly number[]): FSArray {
    const { doubles, objects } = this;
    return doubles
      ? FSArray.ofNumbers(indexes.map((index) => doubles[index] ?? NaN))
      : FSArray.of(indexes.map((index) => objects[index] ?? null));
  }

  /** A shallow copy that is an FSArray. */
  clone(): FSArray {
    return new FSArray("FSArray", this.objects.slice(), this.doubles?.slice());
  }

  override copy(): FSArray {
    if (this.arrayClass === "FSArray") return this.clone();
    return this.arrayClass === "NSArray" ? this : FSArray.foundation(this.objects.slice());
  }

  override description(printer: Printer): string {
    return this.arrayClass === "FSArray" ? this.printString(printer) : listDescription(this.objects, printer);
  }

  override printString(printer: Printer): string {
    const texts =
      this.doubles?.map((value) =>
        printer.visit(new FSNumber(value), () => formatNumber(value, DIGITS_IN_NUMBER_ARRAY)),
      ) ?? this.objects.map((item) => printer.printString(item));
    let text = { FSArray: "{", NSArray: "__NSArrayI {", NSMutableArray: "__NSArrayM {" }[this.arrayClass];
    let separator = "";
    for (const element of texts) {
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

  /** Looks one level down only, since an array may contain itself. */
  override hashKey(): unknown {
    const parts = [this.at(0), this.at(1), this.at(this.count - 1)].map((item) => {
      const key = item instanceof FSArray ? item.count : item?.hashKey();
      return typeof key === "string" || typeof key === "number" ? key : "";
    });
    return `\0${this.count},${parts.join()}`;
  }

  private replaceDoubles(doubles: readonly number[]): void {
    this.objects = doubles.map((value) => new FSNumber(value));
    this.doubles = undefined;
  }
}

export function isPlainNumber(value: Value): value is FSNumber {
  return value !== null && value.constructor === FSNumber;
}
