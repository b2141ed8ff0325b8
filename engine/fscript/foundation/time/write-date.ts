import { dateLocale, type DateStyle, type NameLength } from "./date-locale";
import {
  calendarPattern,
  type DateField,
  type DatePattern,
  unicodePattern,
  UNIX_SECONDS,
  WEEKDAY_FROM_ZERO,
} from "./date-pattern";
import {
  dayNumber,
  dayOfYear,
  daysIntoWeek,
  wallTime,
  type WallTime,
  weekOfMonth,
  weekOfYear,
} from "./wall-time";
import { HOUR, MINUTE, UTC, writeOffset, type Zone, zoneLabel } from "./zone";

/** Where the reader of a date is. */
export interface Region {
  readonly zone: Zone;
  /** A tag from `languageTag`. */
  readonly locale: string;
}

/** `%B %d, %Y` gives `March 04, 2031`. */
export function writeCalendarFormat(instant: number, format: string, region: Region): string {
  return writeDate(instant, calendarPattern(format, region.locale), region);
}

/** In American English, `long` gives `March 4, 2031`, `medium` `Mar 4, 2031` and `short` `3/4/31`. */
export function writeStyledDate(
  instant: number,
  styles: { readonly date?: DateStyle; readonly time?: DateStyle },
  region: Region,
): string {
  return writeDate(
    instant,
    unicodePattern(dateLocale(region.locale).pattern(styles.date, styles.time)),
    region,
  );
}

const DESCRIPTION = unicodePattern("yyyy-MM-dd HH:mm:ss Z");

/** As NSDate describes itself: `2001-01-01 00:00:00 +0000`. */
export function describeInstant(instant: number, zone: Zone = UTC): string {
  return writeDate(instant, DESCRIPTION, { zone, locale: "en-US" });
}

export function writeDate(instant: number, pattern: DatePattern, region: Region): string {
  const time = wallTime(instant, region.zone);
  let text = "";
  for (const part of pattern) {
    if (typeof part === "string") text += part;
    else {
      const value =
        wordOf(part, time, region) ??
        zoneText(part, instant, region) ??
        numberOf(part, time, instant, region);
      text += typeof value === "number" ? String(value).padStart(part.width, "0") : (value ?? "");
    }
  }
  return text;
}

function nameLength(width: number): NameLength {
  return width === 4 ? "long" : width === 5 ? "narrow" : "short";
}

const QUARTERS = ["1st", "2nd", "3rd", "4th"];

function wordOf({ letter, width }: DateField, time: WallTime, region: Region): string | undefined {
  const locale = dateLocale(region.locale);
  if (letter === "a") return locale.halfDays()[time.hour < 12 ? 0 : 1];
  if (letter === "S") return String(time.millisecond).padStart(3, "0").padEnd(width, "0").slice(0, width);
  if (letter === "G")
    return (width === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"])[time.year > 0 ? 1 : 0];
  if (width < 3 && letter !== "E") return undefined;
  if ("ML".includes(letter)) return locale.months(nameLength(width), letter === "L")[time.month - 1];
  if ("Eec".includes(letter)) {
    return locale.weekdays(nameLength(width))[time.weekday - 1]?.slice(0, width === 6 ? 2 : undefined);
  }
  if (!"Qq".includes(letter)) return undefined;
  const quarter = Math.ceil(time.month / 3);
  return width === 3 ? `Q${quarter}` : `${QUARTERS[quarter - 1]} quarter`;
}

function zoneText(
  { letter, width }: DateField,
  instant: number,
  { zone, locale }: Region,
): string | undefined {
  if (!"zvVZXxO".includes(letter)) return undefined;
  if (letter === "V" && width === 2) return zone.name;
  if ("zvV".includes(letter)) return zoneLabel(zone, instant, width < 4 ? "short" : "long", locale);
  const offset = zone.offsetAt(instant);
  if (letter === "O" || (letter === "Z" && width === 4))
    return offset ? `GMT${writeOffset(offset, ":")}` : "GMT";
  if (offset === 0 && (letter === "X" || (letter === "Z" && width === 5))) return "Z";
  if (letter === "Z") return writeOffset(offset, width === 5 ? ":" : "");
  const text = writeOffset(offset, width === 3 || width === 5 ? ":" : "");
  return width === 1 ? text.replace(/00$/, "") : text;
}

function numberOf(
  { letter, width }: DateField,
  time: WallTime,
  instant: number,
  region: Region,
): number | undefined {
  switch (letter) {
    case "y":
    case "Y": {
      const year = letter === "y" ? time.year : weekOfYear(time, dateLocale(region.locale).weekRule()).year;
      const ofEra = year > 0 ? year : 1 - year;
      return width === 2 ? ofEra % 100 : ofEra;
    }
    case "u":
      return time.year;
    case "Q":
    case "q":
      return Math.ceil(time.month / 3);
    case "M":
    case "L":
      return time.month;
    case "w":
      return weekOfYear(time, dateLocale(region.locale).weekRule()).week;
    case "W":
      return weekOfMonth(time, dateLocale(region.locale).weekRule());
    case "d":
      return time.day;
    case "D":
      return dayOfYear(time);
    case "F":
      return Math.ceil(time.day / 7);
    case "g":
      return dayNumber(time.year, time.month, time.day) + 2_440_588;
    case "e":
    case "c":
      return daysIntoWeek(time.weekday, dateLocale(region.locale).weekRule()) + 1;
    case "h":
      return time.hour % 12 || 12;
    case "H":
      return time.hour;
    case "k":
      return time.hour || 24;
    case "K":
      return time.hour % 12;
    case "m":
      return time.minute;
    case "s":
      return time.second;
    case "A":
      return time.hour * HOUR + time.minute * MINUTE + time.second * 1000 + time.millisecond;
    case WEEKDAY_FROM_ZERO:
      return time.weekday - 1;
    case UNIX_SECONDS:
      return Math.floor(instant / 1000);
    default:
      return undefined;
  }
}
