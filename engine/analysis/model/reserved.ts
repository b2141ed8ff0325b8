import { instanceOf, STRING, type Type } from "../../types";

/** The store that scripts publish to. Its keys are the page's variables, so it is told apart by identity. */
export const GLOBALS: Type = instanceOf("globals");

export const RESERVED_TYPES: ReadonlyMap<string, Type> = new Map([
  ["objectContext", instanceOf("DLPObjectContext")],
  ["globals", GLOBALS],
  ["baseURL", STRING],
  ["framework", STRING],
  ["resources", STRING],
  ["sys", instanceOf("FSSystem")],
]);

/** Daylite supplies these in other kinds of script, or the vendor uses them without saying where they come from. */
export const PERHAPS_SUPPLIED: ReadonlySet<string> = new Set(
  "arguments token element reportElement object objects userInput document selectedObject entities keys".split(
    " ",
  ),
);

/** The name of a class or constant of Cocoa's or Daylite's, of which there are thousands that we do not list. */
export function looksLikeCocoaName(name: string): boolean {
  return /^(NS|MC|DL|BD|FS|CF|CG|AB|k)[A-Z]/.test(name) && name.length > 4;
}
