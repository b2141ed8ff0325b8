import { dateLocale } from "./date-locale";
import { type DateField, type DatePattern, unicodePattern } from "./date-pattern";
import { addPeriod, dayNumber, daysInMonth, instantOf, wallTime } from "./wall-time";
import type { Region } from "./write-date";
import { fixedZone, HOUR, readOffset, type Zone, zoneNamed } from "./zone";

/** The fields read so far, by pattern letter. */
type Fields = Map<string, number>;

/** Undefined unless the whole text fits the pattern and names a real date. Missing parts come from 1 January 2000. */
export function readDate(
  text: string,
  pattern: DatePattern,
  region: Region,
): { instant: number; zone: Zone } | undefined {
  const fields: Fields = new Map();
  let zone: Zone | undefined = region.zone;
  let rest = text;
  for (const [index, part] of pattern.entries()) {
    rest = rest.trimStart();
    let length: number | undefined;
    if (typeof part === "string") length = literalLength(rest, part);
    else if ("zvVZXxO".includes(part.letter)) {
      const [name = ""] = /^((GMT|UTC)?[+-]\d\d?(:?\d\d)?|[A-Za-z][\w/]*)/.exec(rest) ?? [];
      [zone, length] = [writtenZone(name), name.length];
    } else {
      const next = pattern[index + 1];
      const abuts = typeof next === "object" && !namesOf(next, region.locale);
      length = readField(rest, part, abuts, region.locale, fields);
    }
    if (length === undefined || !zone) return undefined;
    rest = rest.slice(length);
  }
  const instant = rest.trim() === "" && text.trim() !== "" ? instantFrom(fields, zone) : undefined;
  return instant === undefined ? undefined : { instant, zone };
}

function literalLength(text: string, literal: string): number | undefined {
  let at = 0;
  for (const word of literal.match(/\S+/g) ?? []) {
    at = text.length - text.slice(at).trimStart().length;
    if (text.slice(at, at + word.length).toLowerCase() !== word.toLowerCase()) return undefined;
    at += word.length;
  }
  return at;
}

function writtenZone(name: string): Zone | undefined {
  const offset = readOffset(name);
  if (offset !== undefined) return fixedZone(offset);
  // In a written date, "EST" means five hours behind even in July.
  const [, area, season] = /^([ECMP])([SD])T$/.exec(name) ?? [];
  return area ? fixedZone((-5 - "ECMP".indexOf(area) + (season === "D" ? 1 : 0)) * HOUR) : zoneNamed(name);
}

/** The lists of words that a field may hold, or undefined for a field of digits. */
function namesOf({ letter, width }: DateField, tag: string): (readonly string[])[] | undefined {
  const locale = dateLocale(tag);
  if (letter === "a") return [locale.halfDays()];
  if (letter === "G") return [["BC", "AD"]];
  if (letter === "E" || ("ec".includes(letter) && width > 2))
    return [locale.weekdays("long"), locale.weekdays("short")];
  if (!"ML".includes(letter) || width < 3) return undefined;
  return [locale.months("long", false), locale.months("long", true), locale.months("short", false)];
}

/** The same field under another letter. */
const SAME_AS: Readonly<Record<string, string>> = { L: "M", Y: "y", u: "y" };

function readField(
  text: string,
  field: DateField,
  abuts: boolean,
  locale: string,
  fields: Fields,
): number | undefined {
  const letter = SAME_AS[field.letter] ?? field.letter;
  const lists = namesOf(field, locale);
  for (const names of lists ?? []) {
    const found = names.filter((name) => text.slice(0, name.length).toLowerCase() === name.toLowerCase());
    const [longest] = found.sort((a, b) => b.length - a.length);
    if (longest === undefined) continue;
    fields.set(letter, names.indexOf(longest) + 1);
    return longest.length;
  }
  // With nothing between two numbers, only the field's width says where the first ends.
  const width = letter === "y" && field.width === 1 ? 4 : field.width;
  const [digits] = /^\d+/.exec(text.slice(0, abuts ? width : 10)) ?? [];
  if (lists || digits === undefined) return undefined;
  let value = Number(letter === "S" ? digits.padEnd(3, "0").slice(0, 3) : digits);
  if (letter === "y" && field.width <= 2 && digits.length === 2) value += value < 50 ? 2000 : 1900;
  fields.set(letter, value);
  return digits.length;
}

const HIGHEST = Object.entries({ M: 12, H: 23, k: 24, h: 12, K: 11, m: 59, s: 59, y: 200_000 });

function instantFrom(fields: Fields, zone: Zone): number | undefined {
  if (HIGHEST.some(([letter, highest]) => (fields.get(letter) ?? 0) > highest)) return undefined;
  const [year, month] = [fields.get("y") ?? 2000, fields.get("M") ?? 1];
  const day = fields.get("d") ?? fields.get("D") ?? 1;
  const days = fields.has("d") ? daysInMonth(year, month) : dayNumber(year + 1, 1, 1) - dayNumber(year, 1, 1);
  if (month < 1 || day < 1 || day > days) return undefined;
  const ofHalfDay = ((fields.get("h") ?? fields.get("K") ?? 0) % 12) + (fields.get("a") === 2 ? 12 : 0);
  const hour = (fields.get("H") ?? fields.get("k") ?? ofHalfDay) % 24;
  const [minute, second, millisecond] = ["m", "s", "S"].map((letter) => fields.get(letter));
  return instantOf({ year, month, day, hour, minute, second, millisecond }, zone);
}

const DAY_WORDS = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }));
const WRITTEN_DAYS = ["yyyy/M/d", "MMM d y", "d MMM y", "E MMM d y", "E d MMM y", "MMM y"];
const WRITTEN_TIMES = ["H:m:s Z", "H:m:s.S Z", "H:m Z", "H:m:s", "H:m", "h:m:s a", "h:m a", "h a"];

/** The plainer part of what Foundation reads as natural language. Like Foundation, it takes noon when no time is given. */
export function readNaturalDate(text: string, now: number, region: Region): number | undefined {
  const { zone, locale } = region;
  const phrase = text.trim().toLowerCase();
  if (phrase === "now") return now;
  const noonOf = (instant: number): number =>
    instantOf({ ...wallTime(instant, zone), hour: 12, minute: 0, second: 0, millisecond: 0 }, zone);
  const day = DAY_WORDS.get(phrase);
  if (day !== undefined) return noonOf(addPeriod(now, { day }, zone));
  const [, direction, unit] = /^(next|last) (week|month|year)$/.exec(phrase) ?? [];
  if (unit) return noonOf(addPeriod(now, { [unit]: direction === "next" ? 1 : -1 }, zone));

  const plain = text.replace(/,|\bat\b|(?<=\d)(T|st\b|nd\b|rd\b|th\b)/g, " ");
  const local = dateLocale(locale).pattern("short", undefined);
  const days = /^\s*\d{4}/.test(plain) ? ["yyyy-M-d", ...WRITTEN_DAYS] : [local, ...WRITTEN_DAYS.slice(1)];
  for (const format of days) {
    const alone = readDate(plain, unicodePattern(format), region);
    if (alone) return noonOf(alone.instant);
    for (const time of WRITTEN_TIMES) {
      const timed = readDate(plain, unicodePattern(`${format} ${time}`), region);
      if (timed) return timed.instant;
    }
  }
  return undefined;
}
