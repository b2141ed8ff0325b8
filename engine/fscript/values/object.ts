import type { Runtime } from "../runtime/runtime";
import type { Comparison } from "./equality";
import type { Printer } from "./printer";

/** Anything a script can hold. nil is `null`; all else is boxed, because `==` compares identity. */
export type Value = FSObject | null;

/** The root of all values. Behaviour that scripts can call lives in the selector table, under `className`. */
export abstract class FSObject {
  /** A class of the selector table. */
  abstract get className(): string;

  /** Roughly how many steps a pass over the contents takes, so that time limits hold for large values. */
  get weight(): number {
    return 0;
  }

  /** Use `describe(value)` to call this. Containers pass their contents through the printer. */
  description(_printer: Printer): string {
    return `<${this.className}: ${addressOf(this)}>`;
  }

  /** Use `printString(value)` to call this. */
  printString(printer: Printer): string {
    return this.description(printer);
  }

  /** Use `isEqual(a, b)` to call this. Containers pass their contents through the comparison. */
  isEqual(other: FSObject, _comparison: Comparison): boolean {
    return this === other;
  }

  /** A `Map` key that equal objects share. Override it together with `isEqual`. */
  hashKey(): unknown {
    return this;
  }

  /** What `copy` answers and a dictionary keeps as its key. Undefined if the class cannot be copied. */
  copy(): FSObject | undefined {
    return undefined;
  }

  /** Undefined if the object holds no such key; its methods without arguments are tried next. */
  valueForKey(_key: string, _runtime: Runtime): Value | undefined {
    return undefined;
  }

  /** False if the object holds no such key; its setter method is tried next. */
  setValueForKey(_key: string, _value: Value, _runtime: Runtime): boolean {
    return false;
  }

  /** The keys that `valueForKey` answers, for suggestions and for the debugger. */
  keyNames(): readonly string[] {
    return [];
  }

  /** Offered each message that the selector table lacks. Undefined if it is not understood. */
  receive(_selector: string, _args: readonly Value[], _runtime: Runtime): Value | undefined {
    return undefined;
  }
}

const addresses = new WeakMap<FSObject, number>();
let lastAddress = 0x100000000;

/** Stands in for the address that Cocoa prints. */
export function addressOf(object: FSObject): string {
  const address = addresses.get(object) ?? (lastAddress += 16);
  addresses.set(object, address);
  return `0x${address.toString(16)}`;
}
