import type { Message } from "../../fscript/syntax/tree";
import { elementOf } from "../../fscript/table";
import { arrayOf, NIL, NUMBER, UNKNOWN, type Type } from "../../types";
import { innermost, textOf } from "../types/describe";
import type { Findings } from "./findings";
import { growable, GrowingArray, GrowingDictionary, type Traced } from "./traced";

export const KEY_READERS: ReadonlySet<string> = new Set(["at:", "objectForKey:", "valueForKey:"]);

/** Which argument is the key, and which the value. */
export const KEY_WRITERS: ReadonlyMap<string, { readonly key: number; readonly value: number }> = new Map([
  ["at:put:", { key: 0, value: 1 }],
  ["setObject:forKey:", { key: 1, value: 0 }],
  ["setObject:forKey:defaultObject:", { key: 1, value: 0 }],
  ["setValue:forKey:", { key: 1, value: 0 }],
]);

/** Which argument becomes an element. */
const ELEMENT_WRITERS = new Map([
  ["add:", 0],
  ["addObject:", 0],
  ["insert:at:", 0],
  ["insertObject:atIndex:", 0],
  ["replaceObjectAtIndex:withObject:", 1],
]);
const JOINS = /^(\+\+|union:|arrayByAddingObject(sFromArray)?:)$/;
const MAKES_EMPTY = /^(new|init|array|dictionary|(init|array|dictionary)WithCapacity:)$/;

/**
 * Follows what a message puts into a collection, which the selector table cannot say.
 * Gives the answer's type where the contents tell more than the table does.
 */
export function collectionResult(
  findings: Findings,
  message: Message,
  owner: Type,
  args: readonly Traced[],
): Traced | undefined {
  const { selector } = message;
  const writer = KEY_WRITERS.get(selector);
  if (writer)
    storeUnderKey(findings, selector === "setValue:forKey:" ? innermost(owner) : owner, args, writer);
  if (owner instanceof GrowingArray) storeElements(owner, selector, args);
  if (owner instanceof GrowingDictionary && /^(addEntriesFrom|set)Dictionary:$/.test(selector)) {
    storeEntries(owner, args[0] ?? UNKNOWN);
  }
  if (owner instanceof GrowingDictionary && selector === "removeObjectForKey:") owner.remove(textOf(args[0]));
  if (owner.kind === "array" && JOINS.test(selector)) {
    const [other = UNKNOWN] = args;
    return joined(owner, selector === "arrayByAddingObject:" ? arrayOf(other) : other);
  }
  if (owner.kind === "array" && /^(clone|copy|mutableCopy)$/.test(selector)) return joined(owner);
  if (selector === "sort" && owner.kind === "array") {
    const index: Traced = { ...NUMBER, indexFrom: message };
    return arrayOf(index);
  }
  if (MAKES_EMPTY.test(selector)) return emptyCollection(owner);
  return owner.kind === "dictionary" ? dictionaryValue(growable(owner), selector, args) : undefined;
}

function storeUnderKey(
  findings: Findings,
  owner: Type,
  args: readonly Traced[],
  { key, value }: { key: number; value: number },
): void {
  const name = textOf(args[key]);
  if (name !== undefined) findings.storedKeys.add(name);
  if (owner instanceof GrowingDictionary) owner.put(name, args[value] ?? UNKNOWN);
}

function storeElements(array: GrowingArray, selector: string, args: readonly Traced[]): void {
  const at = ELEMENT_WRITERS.get(selector);
  if (at !== undefined) array.add(args[at] ?? UNKNOWN);
  else if (/^(addObjectsFromArray|setArray|setValue):$/.test(selector)) array.add(elementOf(args[0]));
  else if (/^(at|where):put:$/.test(selector))
    array.add(args[0]?.kind === "array" ? UNKNOWN : (args[1] ?? UNKNOWN));
}

function storeEntries(dictionary: GrowingDictionary, from: Type): void {
  if (from.kind === "dictionary") for (const [key, value] of [...from.keys]) dictionary.put(key, value);
  if (from.kind !== "dictionary" || !from.complete) dictionary.put(undefined, UNKNOWN);
}

function joined(...parts: Traced[]): Traced {
  const array = new GrowingArray(
    NIL,
    parts.flatMap((part) => part.carries ?? []),
  );
  for (const part of parts) array.add(elementOf(part));
  return array;
}

function emptyCollection(owner: Type): Traced | undefined {
  const name = owner.kind === "class" ? owner.className : owner.kind;
  if (/^(array|(NS|NSMutable|FS)Array)$/.test(name)) return new GrowingArray();
  return /^(dictionary|NS(Mutable)?Dictionary)$/.test(name) ? new GrowingDictionary() : undefined;
}

function dictionaryValue(dictionary: Type, selector: string, args: readonly Traced[]): Type | undefined {
  if (!(dictionary instanceof GrowingDictionary)) return undefined;
  if (selector === "allValues") return arrayOf(dictionary.get());
  const key = textOf(args[0]);
  return KEY_READERS.has(selector) && !key?.startsWith("@") ? dictionary.get(key) : undefined;
}
