import { didYouMean } from "../../text/nearest";
import { decimalSum } from "../foundation/numbers/decimal";
import {
  FSArray,
  FSBoolean,
  FSDictionary,
  FSNumber,
  FSString,
  NULL_OBJECT,
  setterOfKey,
  ValueMap,
  VOID_OBJECT,
  type FSObject,
  type Value,
} from "../values";
import { raise } from "./errors";
import type { Runtime } from "./runtime";
import { summaryOf } from "./summary";

/** Cocoa's `valueForKey:`. Nil answers nil. */
export function valueForKey(object: Value, key: string, runtime: Runtime): Value {
  if (object === null) return null;
  const own = object.valueForKey(key, runtime);
  if (own !== undefined) return own;
  if (object === NULL_OBJECT) return object;
  const isCollection = object instanceof FSArray || object instanceof FSDictionary;
  // A collection passes keys on to its contents, and keeps for itself those that start with @.
  if (isCollection && key.startsWith("@")) return getter(object, key.slice(1), runtime);
  if (object instanceof FSArray) return mapped(object, runtime, (item) => valueForKey(item, key, runtime));
  return getter(object, key, runtime);
}

/** Cocoa's `valueForKeyPath:`. The path may come already split at its periods. */
export function valueForKeyPath(object: Value, path: string | readonly string[], runtime: Runtime): Value {
  const keys = typeof path === "string" ? path.split(".") : path;
  let value = object;
  for (let index = 0; index < keys.length && value !== null; index++) {
    const key = keys[index] ?? "";
    const operator = key.startsWith("@") ? OPERATORS.get(key) : undefined;
    const members = operator && membersOf(value, runtime);
    if (operator && members) {
      const rest = keys.slice(index + 1);
      const values =
        key === "@count" ? members : members.map((member) => valueForKeyPath(member, rest, runtime));
      runtime.budget.spend(members.length);
      return operator(
        key === "@count" ? values : values.filter((item) => item !== null && item !== NULL_OBJECT),
        runtime,
      );
    }
    value = valueForKey(value, key, runtime);
  }
  return value;
}

/** Cocoa's `setValue:forKey:`. */
export function setValueForKey(object: Value, key: string, value: Value, runtime: Runtime): void {
  if (object === null || object.setValueForKey(key, value, runtime)) return;
  if (object instanceof FSArray) {
    mapped(object, runtime, (item) => {
      setValueForKey(item, key, value, runtime);
      return null;
    });
    return;
  }
  const setter =
    runtime.classes.lookUp(object.className, setterOfKey(key)) ?? unknownKey(object, key, runtime);
  setter.invoke(object, [value], runtime);
}

function getter(object: FSObject, key: string, runtime: Runtime): Value {
  const method = /^\w+$/.test(key)
    ? (runtime.classes.lookUp(object.className, key) ??
      runtime.classes.lookUp(object.className, `is${setterOfKey(key).slice(3, -1)}`))
    : undefined;
  const value = (method ?? unknownKey(object, key, runtime)).invoke(object, [], runtime);
  return value === VOID_OBJECT ? null : value;
}

function unknownKey(object: FSObject, key: string, runtime: Runtime): never {
  const getters = runtime.classes.selectorsOf(object.className).filter((selector) => /^\w+$/.test(selector));
  return raise(
    "NSUnknownKeyException",
    `There is no key "${key}" in ${summaryOf(object)}.`,
    didYouMean(key, [...object.keyNames(), ...getters]),
  );
}

function mapped(array: FSArray, runtime: Runtime, read: (item: Value) => Value): FSArray {
  runtime.budget.reserveElements(array.count);
  runtime.budget.enterCall();
  try {
    return FSArray.foundation(array.items.map((item) => read(item) ?? NULL_OBJECT));
  } finally {
    runtime.budget.leaveCall();
  }
}

/** The elements of an array or a set. */
function membersOf(value: Value, runtime: Runtime): readonly Value[] | undefined {
  const array =
    value !== null && !(value instanceof FSArray) && runtime.isKindOf(value, "NSSet")
      ? runtime.send(value, "allObjects")
      : value;
  return array instanceof FSArray ? array.items : undefined;
}

type Operator = (values: readonly Value[], runtime: Runtime) => Value;

const OPERATORS = new Map<string, Operator>([
  ["@count", (values): Value => new FSNumber(values.length)],
  ["@sum", (values, runtime): Value => decimalSum(numbersIn(values, runtime))],
  [
    "@avg",
    (values, runtime): Value =>
      values.length === 0 ? null : decimalSum(numbersIn(values, runtime), values.length),
  ],
  ["@min", (values, runtime): Value => extreme(values, -1, runtime)],
  ["@max", (values, runtime): Value => extreme(values, 1, runtime)],
  ["@unionOfObjects", (values): Value => FSArray.foundation([...values])],
  ["@distinctUnionOfObjects", (values, runtime): Value => FSArray.foundation(distinct(values, runtime))],
  ["@unionOfArrays", (values, runtime): Value => FSArray.foundation(flattened(values, runtime))],
  [
    "@distinctUnionOfArrays",
    (values, runtime): Value => FSArray.foundation(distinct(flattened(values, runtime), runtime)),
  ],
  [
    "@distinctUnionOfSets",
    (values, runtime): Value => FSArray.foundation(distinct(flattened(values, runtime), runtime)),
  ],
]);

export const COLLECTION_OPERATORS: readonly string[] = [...OPERATORS.keys()];

function numbersIn(values: readonly Value[], runtime: Runtime): FSNumber[] {
  return values.map((value) => {
    const number =
      value instanceof FSString || value instanceof FSBoolean ? runtime.send(value, "doubleValue") : value;
    return number instanceof FSNumber
      ? number
      : raise("NSInvalidArgumentException", `Only numbers can be added up, not ${summaryOf(value)}.`);
  });
}

function extreme(values: readonly Value[], wanted: -1 | 1, runtime: Runtime): Value {
  let best = values[0] ?? null;
  for (const value of values.slice(1)) {
    const order = runtime.send(value, "compare:", [best]);
    if (order instanceof FSNumber && order.value === wanted) best = value;
  }
  return best;
}

function flattened(values: readonly Value[], runtime: Runtime): Value[] {
  const lists = values.map(
    (value) =>
      membersOf(value, runtime) ??
      raise("NSInvalidArgumentException", `Only arrays can be joined, not ${summaryOf(value)}.`),
  );
  runtime.budget.reserveElements(lists.reduce((count, list) => count + list.length, 0));
  return lists.flat();
}

/** The first of each group of equal values, with nil last. */
export function distinct(values: readonly Value[], { budget }: Runtime): Value[] {
  const seen = new ValueMap<true>(budget);
  const result = values.filter((value) => {
    if (value === null || seen.has(value)) return false;
    seen.set(value, true);
    return true;
  });
  return values.includes(null) ? [...result, null] : result;
}
