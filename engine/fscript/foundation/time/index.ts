/** Calendar arithmetic and date formats on plain instants: milliseconds since 1970, as JavaScript counts them. */
export { languageTag } from "../language-tag";
export { addPeriod, instantOf, periodBetween, startOfDay, wallTime, type WallTime } from "./wall-time";
export { describeInstant, type Region, writeCalendarFormat, writeStyledDate } from "./write-date";
export { SYSTEM_ZONE, UTC, type Zone, zoneNamed } from "./zone";
