import type { ClassPart } from "../table";
import { NS_LOCALE } from "./locale";
import { DECIMAL_NUMBERS } from "./numbers/decimal-number";
import { SORT_DESCRIPTORS } from "./sort-descriptor";
import { CHARACTER_SETS } from "./strings/character-set";
import { NS_MUTABLE_STRING } from "./strings/mutable-string";
import { NS_STRING } from "./strings/ns-string";
import { SCRIPT_STRING } from "./strings/script-string";
import { STRING_PATHS } from "./strings/string-paths";
import { STRING_SEARCH } from "./strings/string-search";

/** Strings, and the classes of Apple's Foundation that reports use. */
export const FOUNDATION_PARTS: readonly ClassPart[] = [
  ...SCRIPT_STRING,
  NS_STRING,
  STRING_SEARCH,
  STRING_PATHS,
  NS_MUTABLE_STRING,
  ...CHARACTER_SETS,
  ...SORT_DESCRIPTORS,
  ...DECIMAL_NUMBERS,
  NS_LOCALE,
];
