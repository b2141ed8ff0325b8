import { valueForKey, valueForKeyPath } from "../../fscript/runtime";
import { FSDictionary, FSString, NULL_OBJECT, type Value } from "../../fscript/values";
import type { KeyPath } from "../../template";
import type { Merge } from "../merge";
import { passing, placeOf, type CompileContext } from "./context";
import { numberIn } from "./values";

export type Evaluate = (merge: Merge) => Value;

/** `ownText` is the very object that comes back when no scope has the key, so callers can tell. */
export function compileKeyPath(
  path: KeyPath,
  context: CompileContext,
  ownText = FSString.of(path.text),
): Evaluate {
  const [first, ...segments] = path.segments;
  const name = interned(first.text);
  const keys = segments.map((segment) => interned(segment.text));
  // An operator such as @sum takes the rest of the path for itself.
  const operatorAt = keys.findIndex((key) => key.startsWith("@"));
  const plainKeys = operatorAt < 0 ? keys : keys.slice(0, operatorAt);
  const operatorPath = operatorAt < 0 ? undefined : keys.slice(operatorAt);
  const { insideTag } = context;

  const find = (merge: Merge): Value | undefined => {
    const variable = merge.variables.named(name);
    const root = insideTag && variable.report !== undefined ? variable.report : variable.value;
    if (root === undefined) return undefined;
    let value = root;
    let at = 0;
    try {
      for (; at < plainKeys.length; at++) value = valueForKey(value, plainKeys[at] ?? "", merge.runtime);
      if (operatorPath && value !== NULL_OBJECT) value = valueForKeyPath(value, operatorPath, merge.runtime);
    } catch (error) {
      const { start, end } = segments[at]?.span ?? path.span;
      const span = { start, end: at < plainKeys.length ? end : path.span.end };
      throw passing(error, merge, path.text, placeOf(context, span));
    }
    return value === NULL_OBJECT ? null : value;
  };

  const evaluate: Evaluate = (merge) => {
    const value = find(merge);
    if (merge.hasLookupOptions) return withOptions(value, path, ownText, context, merge);
    return value === undefined ? ownText : value;
  };

  const [key] = keys;
  if (key === undefined || keys.length > 1 || operatorPath) return evaluate;
  // `row.name` in a loop over dictionaries is most of the work of a large table.
  return (merge) => {
    const row = merge.variables.named(name).loop;
    if (!(row instanceof FSDictionary) || insideTag || merge.hasLookupOptions) return evaluate(merge);
    const value = row.getText(key);
    return value === NULL_OBJECT ? null : value;
  };
}

/** Property names are shared by all that use them, so a Map finds one without comparing its characters. */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text;
}

/** The result of a look-up under the `option` commands that have run. */
function withOptions(
  found: Value | undefined,
  path: KeyPath,
  ownText: FSString,
  { delimiters }: CompileContext,
  merge: Merge,
): Value {
  let value = found;
  for (let left = merge.recursiveLookups; left > 0 && value instanceof FSString; left--) {
    merge.runtime.budget.spend();
    const [name = "", ...keys] = value.text.split(".");
    const root = merge.variables.lookUp(name);
    if (root === undefined) break;
    value = valueForKeyPath(root, keys, merge.runtime);
  }
  if (value) return value;
  switch (value === undefined ? merge.failedLookupResult : merge.nilLookupResult) {
    case "key":
      return ownText;
    case "keywithdelims":
      return FSString.of(delimiters.open + path.text + delimiters.close);
    case "keyifnumeric":
      return numberIn(ownText) === undefined ? null : ownText;
    case "keyifquoted":
      return path.quoted ? ownText : null;
    default:
      return null;
  }
}
