import type { Basis } from "../../basis";
import { type ClassPart, type MethodDefinition, methodsOf } from "../../fscript/table";
import { arrayOf, recordOf } from "../../types";
import { lowerInitial } from "../model/names";
import { extraFieldNames, LABELLED_ENTITIES } from "../store/essentials";
import type { DayliteRecord } from "../store/record";
import { recordArray } from "../store/record-values";
import type { DatabaseObject } from "./context";

const { method } = methodsOf<DatabaseObject>();

/** A mock file need not say `active` for a record to be offered. */
function isActive(record: DayliteRecord): boolean {
  return record.number("active") !== 0;
}

function activeList(selector: string, entity: string, basis: Basis, doc: string): MethodDefinition {
  return method({
    selector,
    returns: arrayOf(recordOf(entity)),
    basis,
    doc,
    run: ({ database }) => recordArray(database.all(entity).filter(isActive)),
  });
}

export const OPTIONS_CACHE_PART: ClassPart = {
  name: "DLPOptionsCache",
  origin: "Daylite",
  basis: "inferred",
  doc: "The pick lists, as `objectContext optionsCache`. Daylite's has more keys, whose names are unknown.",
  methods: () => [
    activeList("publicTeams", "Team", "observed", "The teams that everyone can see."),
    activeList(
      "activeCustomRecordSetDefinitions",
      "CustomRecordSetDefinition",
      "observed",
      "The kinds of form in use.",
    ),
    activeList("activeKeywords", "Keyword", "inferred", "The keywords in use."),
    activeList("activeCategories", "Category", "inferred", "The categories in use."),
    method({
      selector: "activeUsersWithMeFirst",
      returns: arrayOf(recordOf("User")),
      basis: "observed",
      doc: "The users who can log in, starting with the current one.",
      run: ({ database }) => {
        const others = database.all("User").filter((user) => user !== database.user && isActive(user));
        return recordArray(database.user ? [database.user, ...others] : others);
      },
    }),
    ...LABELLED_ENTITIES.map((entity) =>
      method({
        selector: `${lowerInitial(entity)}ExtraFieldsNames`,
        returns: recordOf("ExtraFieldNames"),
        basis: "observed",
        doc: `The record whose \`extra1\` to \`extra12\` are the labels of ${entity}'s custom fields. It can be changed.`,
        run: ({ database }) => extraFieldNames(database, entity) ?? null,
      }),
    ),
  ],
};
