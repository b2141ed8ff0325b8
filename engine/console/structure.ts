import { DayliteRecord } from "../daylite/store/record";
import { FSSet } from "../fscript/foundation/sets/set-value";
import { withinReach } from "../fscript/foundation/time/zone";
import type { Runtime } from "../fscript/runtime";
import {
  BoolNumber,
  FSArray,
  FSAssociation,
  FSBoolean,
  FSDate,
  FSDictionary,
  FSNumber,
  type FSObject,
  NULL_OBJECT,
  type Value,
  VOID_OBJECT,
} from "../fscript/values";
import { inDisplayOrder } from "./application-keys";

/** A result as every format sees it. */
export type Structure = Scalar | Structure[] | Map<string, Structure>;
export type Scalar = null | boolean | number | string | Date;

export function isScalar(structure: Structure): structure is Scalar {
  return !Array.isArray(structure) && !(structure instanceof Map);
}

/** A record gives the attributes that it has. A value that contains itself gives `…` there, as it prints. */
export function structureOf(root: Value, runtime: Runtime): Structure {
  const open = new Set<FSObject>();

  function convert(value: Value): Structure {
    runtime.budget.spend();
    if (value === null || value === VOID_OBJECT || value === NULL_OBJECT) return null;
    if (value instanceof FSBoolean) return value.isTrue;
    if (value instanceof FSNumber) return value instanceof BoolNumber ? value.value !== 0 : value.value;
    if (value instanceof FSDate) return new Date(withinReach(value.epochMilliseconds));
    if (open.has(value)) return "…";
    runtime.budget.checkNesting(open.size);
    open.add(value);
    const structure = contents(value);
    open.delete(value);
    return structure;
  }

  function contents(value: FSObject): Structure {
    if (value instanceof FSArray) return value.items.map(convert);
    if (value instanceof FSSet) return value.members.map(convert);
    if (value instanceof FSDictionary) return keyed(value.entries());
    if (value instanceof FSAssociation) return keyed([value]);
    if (!(value instanceof DayliteRecord)) return runtime.describe(value);
    const attributes = [...value.entity.keys.values()].filter(({ kind }) => kind === "attribute");
    const entries = attributes.map(({ name }) => [name, convert(value.valueForKey(name) ?? null)] as const);
    return new Map(entries.filter(([, attribute]) => attribute !== null));
  }

  function keyed(entries: readonly { key: Value; value: Value }[]): Structure {
    const map = new Map<string, Structure>();
    for (const { key, value } of entries) {
      const text = runtime.describe(key);
      // The keys 1 and '1' differ, and neither value may be lost.
      let name = text;
      for (let count = 2; map.has(name); count++) name = `${text} (${count})`;
      map.set(name, convert(value));
    }
    return inDisplayOrder(map);
  }

  return convert(root);
}
