import type { Runtime } from "../../fscript/runtime";
import { type MethodDefinition, methodsOf, param } from "../../fscript/table";
import { box, type FSArray, type Value } from "../../fscript/values";
import { arrayOf, NUMBER, recordOf, type Type, UNKNOWN } from "../../types";
import type { DayliteRecord } from "../store/record";
import { numberOf, recordArray } from "../store/record-values";
import type { Table } from "../store/table";
import { type DatabaseObject, fetchRows, observed } from "./context";
import { FetchRequest, runFetchRequest } from "./fetch-requests";
import { bindings, entityName, namedRecord, namedRecords, qualifierText, tableNamed } from "./parameters";
import { Qualifier, qualifier } from "./qualifiers";

const { method } = methodsOf<DatabaseObject>();

function records(
  { database }: DatabaseObject,
  entity: string,
  matching: Qualifier | null,
  runtime: Runtime,
): FSArray {
  const table = tableNamed(database, entity);
  return recordArray(fetchRows(table, matching, runtime).map((row) => table.record(row)));
}

function count(
  { database }: DatabaseObject,
  entity: string,
  matching: Qualifier | null,
  runtime: Runtime,
): number {
  return fetchRows(tableNamed(database, entity), matching, runtime).length;
}

function byPrimaryKey(table: Table, id: number | undefined, given: Value): DayliteRecord | null {
  const asked = { text: `${table.entity.primaryKey} == $id`, bindings: new Map([["id", given]]) };
  const [row] = observed(table, asked, () => table.present([table.rowOf(id) ?? []].flat()));
  return row === undefined ? null : table.record(row);
}

const REFERENCE = /^(\w+)-(\d+)$/;

function referredRecord(_receiver: Type, [reference]: readonly Type[]): Type {
  const entity = reference?.kind === "instance" ? REFERENCE.exec(reference.text ?? "")?.[1] : undefined;
  return entity ? recordOf(entity) : UNKNOWN;
}

export function fetchingMethods(): MethodDefinition[] {
  return [
    method({
      selector: "objectsForEntityNamed:",
      params: [entityName],
      returns: namedRecords,
      doc: "Every record of an entity.",
      example: "objectContext objectsForEntityNamed:'Keyword'",
      run: (context, entity, runtime) => records(context, entity, null, runtime),
    }),
    method({
      selector: "objectsForEntityNamed:qualifierLocum:bindings:",
      params: [entityName, qualifierText, bindings],
      returns: namedRecords,
      doc: "The records that match a qualifier, whose `$names` the dictionary supplies. A nil qualifier matches all.",
      example:
        "objectContext objectsForEntityNamed:'Project' qualifierLocum:'level > $n' bindings:#{'n' -> 5}",
      run: (context, entity, text, given, runtime) =>
        records(context, entity, new Qualifier(text ?? "", given, runtime), runtime),
    }),
    method({
      selector: "objectsForEntityNamed:matchingQualifier:",
      params: [entityName, qualifier],
      returns: namedRecords,
      doc: "The records that match a `BDQualifier`.",
      run: records,
    }),
    method({
      selector: "resultCountForEntityNamed:",
      params: [entityName],
      returns: NUMBER,
      doc: "How many records an entity has.",
      example: "objectContext resultCountForEntityNamed:'Contact'",
      run: (context, entity, runtime) => count(context, entity, null, runtime),
    }),
    method({
      selector: "resultCountForEntityNamed:qualifierLocum:bindings:",
      params: [entityName, qualifierText, bindings],
      returns: NUMBER,
      doc: "How many records match a qualifier, without fetching them.",
      example:
        "objectContext resultCountForEntityNamed:'Task' qualifierLocum:'dueDate < $now' bindings:#{'now' -> NSDate date}",
      run: (context, entity, text, given, runtime) =>
        count(context, entity, new Qualifier(text ?? "", given, runtime), runtime),
    }),
    method({
      selector: "resultCountForEntityNamed:matchingQualifier:",
      params: [entityName, qualifier],
      returns: NUMBER,
      doc: "How many records match a `BDQualifier`.",
      run: count,
    }),
    method({
      selector: "objectForEntityNamed:wherePrimaryKeyValueIs:",
      params: [entityName, param.any("id")],
      returns: namedRecord,
      doc: "The record with this primary key, or nil. An argument from a link works as it is.",
      example: "objectContext objectForEntityNamed:'Keyword' wherePrimaryKeyValueIs:keywordID",
      run: ({ database }, entity, id) => byPrimaryKey(tableNamed(database, entity), numberOf(id), id),
    }),
    method({
      selector: "objectForStringReferenceIdentifier:",
      params: [param.string("reference")],
      returns: referredRecord,
      basis: "observed",
      doc: "The record that an entity's name, a hyphen and a primary key stand for, or nil.",
      example: "objectContext objectForStringReferenceIdentifier:'Contact-12'",
      run: ({ database }, reference) => {
        const [, entity, id] = REFERENCE.exec(reference) ?? [];
        return entity ? byPrimaryKey(tableNamed(database, entity), Number(id), box(Number(id))) : null;
      },
    }),
    method({
      selector: "resultsForFetchRequest:",
      params: [param.instance("request", "MCPFetchRequest", FetchRequest)],
      returns: arrayOf(UNKNOWN),
      basis: "observed",
      doc: "The records that a fetch request asks for, sorted and limited as its specification says.",
      run: ({ database }, request, runtime) => recordArray(runFetchRequest(database, request, runtime)),
    }),
  ];
}
