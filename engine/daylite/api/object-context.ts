import { type ClassPart, methodsOf } from "../../fscript/table";
import { instanceOf, recordOf } from "../../types";
import { type DatabaseObject, objectOf } from "./context";
import { fetchingMethods } from "./fetching";
import { findingMethods } from "./finding";
import { writingMethods } from "./writing";

const { method } = methodsOf<DatabaseObject>();

export const OBJECT_CONTEXT_PART: ClassPart = {
  name: "DLPObjectContext",
  origin: "Daylite",
  doc: "The database. Every script has it as `objectContext`.",
  methods: () => [
    ...fetchingMethods(),
    ...findingMethods(),
    ...writingMethods(),
    method({
      selector: "user",
      returns: recordOf("User"),
      doc: "The user who is logged in.",
      example: "objectContext user contact cachedName",
      run: ({ database }) => database.user ?? null,
    }),
    method({
      selector: "userDefaults",
      returns: instanceOf("MCUserDefaults"),
      doc: "Settings that outlast the report's run.",
      run: ({ database }) => objectOf(database, "MCUserDefaults"),
    }),
    method({
      selector: "optionsCache",
      returns: instanceOf("DLPOptionsCache"),
      doc: "The pick lists. Read it with `valueForKey:`.",
      example: "objectContext optionsCache valueForKey:'publicTeams'",
      run: ({ database }) => objectOf(database, "DLPOptionsCache"),
    }),
  ],
};
