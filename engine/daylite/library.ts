import { FOUNDATION_PARTS } from "../fscript/foundation";
import { CORE_PARTS } from "../fscript/library";
import { Library } from "../fscript/table";
import type { FSObject } from "../fscript/values";
import { ADDITION_PARTS } from "./api/additions";
import { objectOf } from "./api/context";
import { DATE_PARTS } from "./api/dates";
import { FETCH_REQUEST_PARTS } from "./api/fetch-requests";
import { OBJECT_CONTEXT_PART } from "./api/object-context";
import { OPTIONS_CACHE_PART } from "./api/options-cache";
import { QUALIFIER_PARTS } from "./api/qualifiers";
import { RECORD_PARTS } from "./api/records";
import { USER_DEFAULTS_PART } from "./api/user-defaults";
import type { Database } from "./store/database";

/** Every class and selector that a report has: the one table that running and the editor share. */
export const DAYLITE_LIBRARY = new Library([
  ...CORE_PARTS,
  ...FOUNDATION_PARTS,
  OBJECT_CONTEXT_PART,
  OPTIONS_CACHE_PART,
  USER_DEFAULTS_PART,
  ...RECORD_PARTS,
  ...QUALIFIER_PARTS,
  ...FETCH_REQUEST_PARTS,
  ...DATE_PARTS,
  ...ADDITION_PARTS,
]);

/** What scripts and tags know as `objectContext`. */
export function objectContextOf(database: Database): FSObject {
  return objectOf(database, "DLPObjectContext");
}
