import { formatNumber } from "./number-text";
import { FSObject, type Value } from "./object";

/** An object that is its own copy. */
export abstract class ImmutableObject extends FSObject {
  override copy(): FSObject {
    return this;
  }
}

class FSVoid extends ImmutableObject {
  get className(): string {
    return "FSVoid";
  }

  override printString(): string {
    return "";
  }
}

/** The value of an assignment, and of a method with no result. */
export const VOID_OBJECT: FSObject = new FSVoid();

class NSNull extends ImmutableObject {
  get className(): string {
    return "NSNull";
  }

  override description(): string {
    return "<null>";
  }
}

/** `NSNull null`, which stands for nil in Foundation's collections. */
export const NULL_OBJECT: FSObject = new NSNull();

export class FSBoolean extends ImmutableObject {
  static readonly yes = new FSBoolean(true);
  static readonly no = new FSBoolean(false);

  private constructor(readonly isTrue: boolean) {
    super();
  }

  get className(): string {
    return "FSBoolean";
  }

  override description(): string {
    return this.isTrue ? "YES" : "NO";
  }
}

export const YES = FSBoolean.yes;
export const NO = FSBoolean.no;

export function booleanOf(isTrue: boolean): FSBoolean {
  return isTrue ? YES : NO;
}

/** A plain double. Other kinds of NSNumber extend it and give another `className`. */
export class FSNumber extends ImmutableObject {
  constructor(readonly value: number) {
    super();
  }

  get className(): string {
    return "FSNumber";
  }

  override description(): string {
    return formatNumber(this.value);
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSNumber && other.value === this.value;
  }

  override hashKey(): unknown {
    return this.value;
  }
}

/** `NSNumber numberWithBool:`: a number to scripts, but `true` or `false` in JSON and property lists. */
export class BoolNumber extends FSNumber {
  override get className(): string {
    return "NSNumber";
  }
}

export const NOT_FOUND = 2 ** 63;

export class FSString extends FSObject {
  private static readonly empty = new FSString("");

  /** All empty immutable strings are one object. Reports rely on it, in `argument == ''`. */
  static of(text: string): FSString {
    return text === "" ? FSString.empty : new FSString(text);
  }

  /** Only a mutable string's text may be assigned. */
  protected constructor(public text: string) {
    super();
  }

  get className(): string {
    return "NSString";
  }

  override get weight(): number {
    return this.text.length >> 3;
  }

  override description(): string {
    return this.text;
  }

  override printString(): string {
    return `'${this.text}'`;
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSString && other.text === this.text;
  }

  override hashKey(): unknown {
    return this.text;
  }

  override copy(): FSString {
    return this;
  }
}

export class FSMutableString extends FSString {
  static override of(text: string): FSMutableString {
    return new FSMutableString(text);
  }

  override get className(): string {
    return "NSMutableString";
  }

  override copy(): FSString {
    return FSString.of(this.text);
  }
}

const SECONDS_FROM_1970_TO_2001 = 978_307_200;

export class FSDate extends ImmutableObject {
  static fromEpochMilliseconds(milliseconds: number): FSDate {
    return new FSDate(milliseconds / 1000 - SECONDS_FROM_1970_TO_2001);
  }

  /** @param seconds since the start of 2001 in UTC, as Cocoa counts. */
  constructor(readonly seconds: number) {
    super();
  }

  get className(): string {
    return "NSDate";
  }

  get epochMilliseconds(): number {
    return Math.round((this.seconds + SECONDS_FROM_1970_TO_2001) * 1000);
  }

  override description(): string {
    const date = new Date(this.epochMilliseconds);
    if (Number.isNaN(date.getTime())) return `<NSDate: ${formatNumber(this.seconds)} seconds from 2001>`;
    return date
      .toISOString()
      .replace(/^\+0*/, "")
      .replace("T", " ")
      .replace(/\.\d+Z$/, " +0000");
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSDate && other.seconds === this.seconds;
  }

  override hashKey(): unknown {
    return this.seconds;
  }
}

/** A class as a value. Get one from `runtime.classNamed`, which keeps one object for each name. */
export class FSClass extends ImmutableObject {
  private readonly metaclassName: string;

  constructor(readonly name: string) {
    super();
    this.metaclassName = metaclassOf(name);
  }

  get className(): string {
    return this.metaclassName;
  }

  override description(): string {
    return this.name;
  }
}

/** The name under which the selector table keeps a class's own methods. */
export function metaclassOf(className: string): string {
  return `${className} class`;
}

/** An element's share in its collection's hash. It never looks inside another collection, which might hold this one. */
export function shallowHash(value: Value): string | number {
  if (value instanceof FSString) return value.text.slice(0, 100);
  return value instanceof FSNumber ? value.value : value instanceof FSDate ? value.seconds : "";
}
