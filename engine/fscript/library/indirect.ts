import { arrayOf, BOOLEAN, DICTIONARY, STRING, UNKNOWN, type Type } from "../../types";
import { fail, setValueForKey, valueForKey, valueForKeyPath, type Runtime } from "../runtime";
import { blockArityOf } from "../syntax/selectors";
import { methodsOf, param, type MethodDefinition } from "../table";
import { FSDictionary, KeyedObject, keyOfSetter, NULL_OBJECT, type FSObject, type Value } from "../values";

const { method, command } = methodsOf<FSObject>();

function respondsTo(object: FSObject, selector: string, runtime: Runtime): boolean {
  if (runtime.classes.lookUp(object.className, selector)) return true;
  return (
    object instanceof KeyedObject &&
    object.valueForKey(keyOfSetter(selector) ?? selector, runtime) !== undefined
  );
}

export function perform(object: Value, selector: string, args: Value[], runtime: Runtime): Value {
  const wanted = blockArityOf(selector) - 1;
  if (wanted > args.length) fail(`"${selector}" takes more arguments than it was given.`);
  runtime.budget.enterCall();
  try {
    return runtime.send(object, selector, args.slice(0, wanted));
  } finally {
    runtime.budget.leaveCall();
  }
}

/** The type under a literal key of a dictionary whose keys are known. */
export function typeAtKey(receiver: Type, [key]: readonly Type[]): Type {
  if (receiver.kind === "array") return arrayOf(typeAtKey(receiver.element, key ? [key] : []));
  return (
    (receiver.kind === "dictionary" &&
      key?.kind === "instance" &&
      key.text !== undefined &&
      receiver.keys.get(key.text)) ||
    UNKNOWN
  );
}

/** The methods that take a selector or a key, and so reach others by name. */
export const indirectMethods = (): MethodDefinition[] => [
  method({
    selector: "respondsToSelector:",
    params: [param.selector("selector")],
    returns: BOOLEAN,
    doc: "Whether the object has this method.",
    example: "3 respondsToSelector:#abs → YES",
    run: respondsTo,
  }),
  method({
    selector: "performSelector:",
    params: [param.selector("selector")],
    returns: UNKNOWN,
    doc: "Sends the message.",
    example: "-3 performSelector:#abs → 3",
    run: (self, selector, runtime) => perform(self, selector, [], runtime),
  }),
  method({
    selector: "performSelector:withObject:",
    params: [param.selector("selector"), param.any("argument")],
    returns: UNKNOWN,
    doc: "Sends the message with one argument.",
    run: (self, selector, argument, runtime) => perform(self, selector, [argument], runtime),
  }),
  method({
    selector: "performSelector:withObject:withObject:",
    params: [param.selector("selector"), param.any("first"), param.any("second")],
    returns: UNKNOWN,
    doc: "Sends the message with two arguments.",
    run: (self, selector, first, second, runtime) => perform(self, selector, [first, second], runtime),
  }),
  method({
    selector: "valueForKey:",
    params: [param.string("key", "key")],
    returns: typeAtKey,
    doc: "The value of a key. An array answers with the value for each element.",
    example: "#{'a' -> 1} valueForKey:'a' → 1",
    run: valueForKey,
  }),
  method({
    selector: "valueForKeyPath:",
    params: [param.string("path", "keyPath")],
    returns: typeAtKey,
    doc: "Follows keys joined by periods, with operators such as `@count` and `@sum`.",
    example: "{#{'n' -> 1}, #{'n' -> 2}} valueForKeyPath:'@sum.n' → 3",
    run: valueForKeyPath,
  }),
  command({
    selector: "setValue:forKey:",
    params: [param.any("value"), param.string("key", "key")],
    doc: "Sets the value of a key. In a dictionary, nil removes the entry.",
    run: (self, value, key, runtime) => setValueForKey(self, key, value, runtime),
  }),
  command({
    selector: "setValue:forKeyPath:",
    params: [param.any("value"), param.string("path", "keyPath")],
    doc: "Sets the value at the end of a key path.",
    run(self, value, path, runtime) {
      const keys = path.split(".");
      setValueForKey(valueForKeyPath(self, keys.slice(0, -1), runtime), keys.at(-1) ?? "", value, runtime);
    },
  }),
  method({
    selector: "dictionaryWithValuesForKeys:",
    params: [param.array("keys", STRING)],
    returns: DICTIONARY,
    doc: "A dictionary of these keys' values, with NSNull for nil.",
    run: (self, keys, runtime) =>
      FSDictionary.of(
        keys.items
          .map((key) => runtime.describe(key))
          .map((key) => [key, valueForKey(self, key, runtime) ?? NULL_OBJECT]),
      ).copy(),
  }),
  command({
    selector: "setValuesForKeysWithDictionary:",
    params: [param.dictionary("values")],
    doc: "Sets each key of the dictionary.",
    run(self, values, runtime) {
      for (const { key, value } of values.entries())
        setValueForKey(self, runtime.describe(key), value === NULL_OBJECT ? null : value, runtime);
    },
  }),
];
