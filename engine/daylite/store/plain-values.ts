import { raise, type Runtime, summaryOf } from "../../fscript/runtime";
import {
  BoolNumber,
  box,
  FSArray,
  FSBoolean,
  FSDate,
  FSDictionary,
  FSNumber,
  FSString,
} from "../../fscript/values";
import { NULL_OBJECT, type Value } from "../../fscript/values";
import { emptyObject, isList, type Plain } from "./cell";
import { DayliteRecord } from "./record";

/** A mutable copy, all the way down. */
export function valueFromPlain(plain: Plain | undefined): Value {
  if (plain === undefined || plain === null) return null;
  if (typeof plain === "boolean") return new BoolNumber(Number(plain));
  if (typeof plain !== "object") return box(plain);
  if (plain instanceof Date) return FSDate.fromEpochMilliseconds(plain.getTime());
  const inner = (item: Plain): Value => valueFromPlain(item) ?? NULL_OBJECT;
  if (isList(plain)) return FSArray.foundation(plain.map(inner), "NSMutableArray");
  return FSDictionary.of(Object.entries(plain).map(([key, item]) => [key, inner(item)]));
}

/** @param holder What cannot hold the value, if it is not plain data. It begins the error's sentence. */
export function plainFromValue(root: Value, holder: string, runtime: Runtime): Plain {
  const enclosing = new Set<Value>();
  const refuse = (what: string, advice?: string): never =>
    raise("NSInvalidArgumentException", `${holder} cannot hold ${what}.`, advice);

  function convert(value: Value): Plain {
    runtime.budget.spend(1 + (value?.weight ?? 0));
    if (value === null || value === NULL_OBJECT) return null;
    if (value instanceof FSString) return value.text;
    if (value instanceof FSBoolean) return value.isTrue;
    if (value instanceof BoolNumber) return value.value !== 0;
    if (value instanceof FSNumber && Number.isFinite(value.value)) return value.value;
    if (value instanceof FSDate) return new Date(value.epochMilliseconds);
    if (value instanceof FSArray) return within(value, () => value.items.map(convert));
    if (value instanceof FSDictionary) return within(value, () => convertEntries(value));
    const advice =
      value instanceof DayliteRecord ? " Copy the record's values into a dictionary." : undefined;
    return refuse(
      summaryOf(value),
      advice ?? " Only strings, numbers, dates, arrays and dictionaries convert.",
    );
  }

  function convertEntries(dictionary: FSDictionary): Plain {
    const object = emptyObject<Plain>();
    for (const { key, value } of dictionary.entries()) {
      object[
        key instanceof FSString ? key.text : refuse(`${summaryOf(key)} as a key`, " Keys must be strings.")
      ] = convert(value);
    }
    return object;
  }

  function within(container: Value, convertContents: () => Plain): Plain {
    if (enclosing.has(container)) refuse("a value that contains itself");
    runtime.budget.checkNesting(enclosing.add(container).size);
    const plain = convertContents();
    enclosing.delete(container);
    return plain;
  }

  return convert(root);
}
