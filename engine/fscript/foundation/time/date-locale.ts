import type { WeekRule } from "./wall-time";

export type DateStyle = "short" | "medium" | "long" | "full";
export type NameLength = "short" | "long" | "narrow";

/** How a locale writes dates. */
export interface DateLocale {
  /** Some languages inflect a month's name beside a day, and not when it stands alone. */
  months(length: NameLength, standalone: boolean): readonly string[];
  /** From Sunday. */
  weekdays(length: NameLength): readonly string[];
  halfDays(): readonly string[];
  weekRule(): WeekRule;
  /** The Unicode pattern of a date style, a time style, or both. */
  pattern(date: DateStyle | undefined, time: DateStyle | undefined): string;
}

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const US_DATES = { short: "M/d/yy", medium: "MMM d, y", long: "MMMM d, y", full: "EEEE, MMMM d, y" };
const US_TIMES = { short: "h:mm a", medium: "h:mm:ss a", long: "h:mm:ss a z", full: "h:mm:ss a zzzz" };

function englishNames(names: string): (length: NameLength) => readonly string[] {
  const cut = (letters?: number): string[] => names.split(" ").map((name) => name.slice(0, letters));
  const lists = { long: cut(), short: cut(3), narrow: cut(1) };
  return (length) => lists[length];
}

/** Spelled out, so that the usual report does not wait for Intl to start. */
const AMERICAN: DateLocale = {
  months: englishNames(MONTHS),
  weekdays: englishNames(WEEKDAYS),
  halfDays: () => ["AM", "PM"],
  weekRule: () => ({ firstWeekday: 1, minimumDays: 1 }),
  pattern(date, time) {
    if (!date || !time) return date ? US_DATES[date] : time ? US_TIMES[time] : "";
    return US_DATES[date] + (date === "long" || date === "full" ? " 'at' " : ", ") + US_TIMES[time];
  },
};

const locales = new Map<string, DateLocale>([["en-US", AMERICAN]]);

/** @param tag a language tag that Intl accepts: see `languageTag`. */
export function dateLocale(tag: string): DateLocale {
  const locale = locales.get(tag) ?? fromIntl(tag);
  locales.set(tag, locale);
  return locale;
}

/** Saturday 3 February 2001, 04:05:06: every number is different and has one digit, so padding shows. */
const PROBE = Date.UTC(2001, 1, 3, 4, 5, 6);

function fromIntl(tag: string): DateLocale {
  const formatter = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, {
      ...options,
      timeZone: "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
    });
  const names = (
    type: Intl.DateTimeFormatPartTypes,
    options: Intl.DateTimeFormatOptions,
    instants: readonly number[],
  ): string[] => {
    const format = formatter(options);
    return instants.map((at) => format.formatToParts(at).find((part) => part.type === type)?.value ?? "");
  };
  const firstDays = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 1));
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, 7 + day));
  const locale: DateLocale = {
    months: remembered((month, standalone) => {
      const inDates = names("month", { month, day: "numeric" }, firstDays);
      if (!standalone && !/^\d+$/.test(inDates[0] ?? "")) return inDates;
      const alone = formatter({ month });
      return firstDays.map((at) => alone.format(at));
    }),
    weekdays: remembered((weekday) => names("weekday", { weekday, day: "numeric", month: "long" }, week)),
    halfDays: remembered(() => names("dayPeriod", { hour: "numeric", hour12: true }, [PROBE, PROBE + 432e5])),
    weekRule: remembered(() => weekRuleOf(tag)),
    pattern: remembered((dateStyle, timeStyle) => {
      if (!dateStyle && !timeStyle) return "";
      const format = formatter({ dateStyle, timeStyle });
      const hour = format.resolvedOptions().hour12 ? "h" : "H";
      const zone = timeStyle === "full" ? "zzzz" : "z";
      const parts = format.formatToParts(PROBE);
      return parts.map((part) => patternOfPart(part, locale, hour, zone)).join("");
    }),
  };
  return locale;
}

function patternOfPart(
  { type, value }: Intl.DateTimeFormatPart,
  locale: DateLocale,
  hour: string,
  zone: string,
): string {
  switch (type) {
    case "year":
      return value.length === 2 ? "yy" : "y";
    case "month":
      if (/^\d+$/.test(value)) return "M".repeat(value.length);
      return value === locale.months("long", false)[1] ? "MMMM" : "MMM";
    case "day":
      return "d".repeat(value.length);
    case "weekday":
      return "EEEE";
    case "hour":
      return hour.repeat(value.length);
    case "minute":
      return "mm";
    case "second":
      return "ss";
    case "dayPeriod":
      return "a";
    case "timeZoneName":
      return zone;
    default:
      // The narrow space before "AM" is newer than Daylite.
      return /[A-Za-z']/.test(value) ? `'${value.replaceAll("'", "''")}'` : value.replaceAll("\u202f", " ");
  }
}

interface WeekInfo {
  readonly firstDay: number;
  readonly minimalDays?: number;
}

function weekRuleOf(tag: string): WeekRule {
  // A property up to Node 22, a method after it.
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?: () => WeekInfo } = new Intl.Locale(tag);
  const { firstDay, minimalDays } = locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1 };
  return { firstWeekday: (firstDay % 7) + 1, minimumDays: minimalDays ?? (firstDay === 1 ? 4 : 1) };
}

function remembered<Arguments extends unknown[], Result>(
  compute: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = args.join();
    const result = results.get(key) ?? compute(...args);
    results.set(key, result);
    return result;
  };
}
