import type { Node } from "jsonc-parser";
import { UTC } from "../../fscript/foundation/time";
import { readIsoDate } from "../iso-date";
import { type DataModel, DAYLITE_MODEL, type ValueType } from "../model";
import { ModelExtender } from "../model/extend";
import { itemsOf, propertiesOf, type Property } from "./json";
import type { MockFile } from "./mock-file";

/** The built-in model, with the entities and keys that the files add. Their types are told from their values. */
export function modelWithMocks(mocks: readonly MockFile[]): DataModel {
  if (mocks.length === 0) return DAYLITE_MODEL;
  const extender = new ModelExtender(DAYLITE_MODEL);
  const lists = mocks.flatMap(({ entities }) => entities);
  for (const { name } of lists) extender.addEntity(name);
  const untyped: [entity: string, key: string][] = [];

  function learnRecord(entity: string, record: Node): void {
    for (const property of propertiesOf(record)) {
      const { name, value } = property;
      const isEmpty = value.type === "null" || (value.type === "array" && itemsOf(value).length === 0);
      if (isEmpty && !extender.entityForToMany(name)) untyped.push([entity, name]);
      else learnKey(extender, entity, property);
      const key = extender.model.get(entity)?.keys.get(name);
      if (key && key.kind !== "attribute")
        for (const inline of [value, ...itemsOf(value)]) learnRecord(key.target, inline);
    }
  }

  for (const { name, records } of lists) for (const record of records) learnRecord(name, record);
  for (const [entity, key] of untyped) {
    if (!extender.model.get(entity)?.keys.has(key)) extender.addAttribute(entity, key, "json");
  }
  return extender.model;
}

function learnKey(extender: ModelExtender, entity: string, { name, value }: Property): void {
  const known = extender.model.get(entity)?.keys.get(name);
  if (known) {
    if (known.fromMock) extender.addAttribute(entity, name, typeOfValue(name, value));
    return;
  }
  const toOne = value.type === "number" ? name.replace(/ID$/, "") : name;
  const one = isReference(value) ? extender.entityForToOne(toOne) : undefined;
  const many =
    value.type === "array" && itemsOf(value).every(isReference) ? extender.entityForToMany(name) : undefined;
  if (one && !extender.model.get(entity)?.keys.has(toOne)) extender.addToOne(entity, toOne, one);
  else if (many) extender.addToMany(entity, name, many);
  else extender.addAttribute(entity, name, typeOfValue(name, value));
}

function isReference({ type }: Node): boolean {
  return type === "number" || type === "object";
}

function typeOfValue(key: string, node: Node): ValueType {
  if (node.type === "number") return "number";
  if (node.type === "boolean") return "flag";
  if (node.type !== "string") return "json";
  const text = String(node.value);
  const looksLikeDate = text.includes(":") || /date$/i.test(key);
  return looksLikeDate && readIsoDate(text, UTC) !== undefined ? "date" : "string";
}
