import type { Runtime } from "../runtime/runtime";
import { FSObject, type Value } from "./object";
import { VOID_OBJECT } from "./scalars";

/** An object whose keys are also messages: `person name` and `person setName:'Ada'`. */
export abstract class KeyedObject extends FSObject {
  abstract override valueForKey(key: string, runtime: Runtime): Value | undefined;
  abstract override setValueForKey(key: string, value: Value, runtime: Runtime): boolean;
  abstract override keyNames(): readonly string[];

  override receive(selector: string, args: readonly Value[], runtime: Runtime): Value | undefined {
    if (args.length === 0) return this.valueForKey(selector, runtime);
    const key = keyOfSetter(selector);
    return key !== undefined && this.setValueForKey(key, args[0] ?? null, runtime) ? VOID_OBJECT : undefined;
  }
}

/** `total` for `setTotal:`. Undefined if the selector is no setter. */
export function keyOfSetter(selector: string): string | undefined {
  if (!/^set[A-Z_]\w*:$/.test(selector)) return undefined;
  return selector.charAt(3).toLowerCase() + selector.slice(4, -1);
}

export function setterOfKey(key: string): string {
  return `set${key.charAt(0).toUpperCase()}${key.slice(1)}:`;
}
