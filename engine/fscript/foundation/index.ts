import type { ClassPart } from "../table";
import { NS_CALENDAR } from "./dates/calendar";
import { NS_CALENDAR_DATE } from "./dates/calendar-date";
import { NS_DATE } from "./dates/date";
import { NS_DATE_COMPONENTS } from "./dates/date-components";
import { NS_DATE_FORMATTER } from "./dates/date-formatter";
import { NS_TIME_ZONE } from "./dates/time-zone";
import { NS_FORMATTER } from "./formatter";
import { LEFT_OUT_PARTS } from "./left-out";
import { NS_LOCALE } from "./locale";
import { DECIMAL_NUMBERS } from "./numbers/decimal-number";
import { NS_NUMBER_FORMATTER } from "./numbers/number-formatter";
import { OBJECT_EXTRAS } from "./object-extras";
import { PREDICATES } from "./predicate/predicate";
import { MUTABLE_SETS } from "./sets/mutable-set";
import { NS_SET } from "./sets/set";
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
  NS_SET,
  ...MUTABLE_SETS,
  ...PREDICATES,
  ...NS_DATE,
  ...NS_CALENDAR_DATE,
  NS_CALENDAR,
  NS_DATE_COMPONENTS,
  NS_TIME_ZONE,
  NS_LOCALE,
  NS_FORMATTER,
  NS_DATE_FORMATTER,
  NS_NUMBER_FORMATTER,
  ...OBJECT_EXTRAS,
  ...LEFT_OUT_PARTS,
];
