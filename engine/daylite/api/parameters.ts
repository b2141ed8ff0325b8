import { raise } from "../../fscript/runtime";
import { param, type Parameter } from "../../fscript/table";
import { didYouMean } from "../../text/nearest";
import { arrayOf, instanceOf, recordOf, type Type, UNKNOWN } from "../../types";
import { RECORD_CLASS } from "../model/classes";
import type { Database } from "../store/database";
import { MAY_KNOW_MORE } from "../store/key-paths";
import { DayliteRecord } from "../store/record";
import type { Table } from "../store/table";

export const entityName = param.string("entity", "entity");
export const qualifierText = param.orNil(param.string("qualifier", "qualifier"));
export const bindings = param.orNil(param.dictionary("bindings", "bindings"));

/** A record of one entity, or of any. */
export function record(name: string, entity?: string): Parameter<DayliteRecord> {
  return {
    name,
    type: entity ? recordOf(entity) : instanceOf(RECORD_CLASS),
    expects: entity ? `a record of ${entity}` : "a record",
    convert: (value) =>
      value instanceof DayliteRecord && (!entity || value.entity.name === entity) ? value : undefined,
  };
}

/** A record of the entity that the first argument names. */
export function namedRecord(_receiver: Type, [name]: readonly Type[]): Type {
  return name?.kind === "instance" && name.text !== undefined ? recordOf(name.text) : UNKNOWN;
}

export function namedRecords(receiver: Type, args: readonly Type[]): Type {
  return arrayOf(namedRecord(receiver, args));
}

export function tableNamed(database: Database, name: string): Table {
  if (database.model.has(name)) return database.table(name);
  const shownAs = [...database.model.values()].find(({ displayName }) => displayName === name);
  const advice = shownAs ? ` Scripts call it "${shownAs.name}".` : didYouMean(name, database.model.keys());
  return raise("NSInvalidArgumentException", `There is no entity "${name}".`, advice + MAY_KNOW_MORE);
}
