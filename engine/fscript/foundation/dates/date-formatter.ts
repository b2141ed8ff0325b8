import { arrayOf, DATE, STRING } from "../../../types";
import { previewGap } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import {
  classMethod,
  type ClassPart,
  gaps,
  type MethodDefinition,
  methodsOf,
  param,
  sameAsReceiver,
} from "../../table";
import { FSArray, FSDate, FSObject, FSString, type Value } from "../../values";
import { formatterBehavior } from "../formatter";
import { inferred } from "../inferred";
import { FSLocale, localeParameter } from "../locale";
import { setting } from "../setting";
import { dateLocale, type DateLocale, type DateStyle } from "../time/date-locale";
import { calendarPattern, type DatePattern, unicodePattern } from "../time/date-pattern";
import { readDate, readNaturalDate } from "../time/read-date";
import { type Region, writeDate, writeStyledDate } from "../time/write-date";
import type { Zone } from "../time/zone";
import { FSCalendar } from "./calendar";
import { FSTimeZone, zoneOrLocal, zoneParameter } from "./time-zone";

const STYLES: readonly (DateStyle | undefined)[] = [undefined, "short", "medium", "long", "full"];

class FSDateFormatter extends FSObject {
  dateStyle = 0;
  timeStyle = 0;
  /** Wins over the styles, until one of them is set again. */
  customFormat: string | null = null;
  /** The formatters of Mac OS X 10.0 take `%Y` where later ones take `yyyy`. */
  takesCalendarFormats = false;
  isLenient = false;
  zone: Zone;
  locale: FSLocale;
  private last: { format: string; pattern: DatePattern } | undefined;

  constructor(private readonly runtime: Runtime) {
    super();
    this.zone = runtime.region.zone;
    this.locale = FSLocale.of(runtime);
  }

  get className(): string {
    return "NSDateFormatter";
  }

  override copy(): FSDateFormatter {
    return Object.assign(new FSDateFormatter(this.runtime), this);
  }

  get format(): string {
    return (
      this.customFormat ?? dateLocale(this.locale.tag).pattern(STYLES[this.dateStyle], STYLES[this.timeStyle])
    );
  }

  get region(): Region {
    return { zone: this.zone, locale: this.locale.tag };
  }

  get pattern(): DatePattern {
    const { format } = this;
    if (this.takesCalendarFormats && this.customFormat !== null)
      return calendarPattern(format, this.locale.tag);
    if (this.last?.format !== format) this.last = { format, pattern: unicodePattern(format) };
    return this.last.pattern;
  }
}

const { method } = methodsOf<FSDateFormatter>();

function written(self: FSDateFormatter, date: Value): string | null {
  return date instanceof FSDate ? writeDate(date.epochMilliseconds, self.pattern, self.region) : null;
}

function read(self: FSDateFormatter, text: string | null, runtime: Runtime): FSDate | null {
  if (text === null) return null;
  const instant =
    readDate(text, self.pattern, self.region)?.instant ??
    (self.isLenient ? readNaturalDate(text, runtime.now().epochMilliseconds, self.region) : undefined);
  return instant === undefined ? null : FSDate.fromEpochMilliseconds(instant);
}

const style = (name: "dateStyle" | "timeStyle", doc: string): MethodDefinition[] =>
  setting(
    param.unsigned(name),
    doc,
    (self: FSDateFormatter) => self[name],
    (self, value) => Object.assign(self, { [name]: value, customFormat: null }),
  );

const settings = (): MethodDefinition[] => [
  ...setting(
    param.orNil(param.string("dateFormat")),
    "The Unicode pattern, such as `EEE, MMM d, yyyy` or `yyyy-MM-dd HH:mm`.",
    (self: FSDateFormatter) => self.format,
    (self, format) => (self.customFormat = format),
  ),
  ...style(
    "dateStyle",
    "The locale's way to write the day, from `NSDateFormatterShortStyle` to `NSDateFormatterFullStyle`.",
  ),
  ...style(
    "timeStyle",
    "The locale's way to write the time, from `NSDateFormatterShortStyle` to `NSDateFormatterFullStyle`.",
  ),
  ...setting(
    param.orNil(localeParameter),
    "The locale whose names and styles it uses.",
    (self: FSDateFormatter) => self.locale,
    (self, locale, runtime) => (self.locale = locale ?? FSLocale.of(runtime)),
  ),
  ...setting(
    zoneParameter,
    "The zone that it writes and reads times in.",
    (self: FSDateFormatter) => new FSTimeZone(self.zone),
    (self, zone, runtime) => (self.zone = zoneOrLocal(zone, runtime)),
  ),
];

const SYMBOLS: Record<string, [doc: string, read: (locale: DateLocale) => readonly string[]]> = {
  monthSymbols: ["The months' names.", (locale): readonly string[] => locale.months("long", false)],
  shortMonthSymbols: [
    "The months' short names.",
    (locale): readonly string[] => locale.months("short", false),
  ],
  veryShortMonthSymbols: [
    "The months' initials.",
    (locale): readonly string[] => locale.months("narrow", false),
  ],
  standaloneMonthSymbols: [
    "The months' names, as headings have them.",
    (locale): readonly string[] => locale.months("long", true),
  ],
  shortStandaloneMonthSymbols: [
    "The months' short names, as headings have them.",
    (locale): readonly string[] => locale.months("short", true),
  ],
  weekdaySymbols: [
    "The weekdays' names, from Sunday.",
    (locale): readonly string[] => locale.weekdays("long"),
  ],
  shortWeekdaySymbols: [
    "The weekdays' short names, from Sunday.",
    (locale): readonly string[] => locale.weekdays("short"),
  ],
  veryShortWeekdaySymbols: [
    "The weekdays' initials, from Sunday.",
    (locale): readonly string[] => locale.weekdays("narrow"),
  ],
};

const extras = (): MethodDefinition[] => [
  ...Object.entries(SYMBOLS).map(([selector, [doc, names]]) =>
    method({
      selector,
      returns: arrayOf(STRING),
      doc,
      run: ({ locale }) => FSArray.foundation(names(dateLocale(locale.tag)).map((name) => FSString.of(name))),
    }),
  ),
  method({
    selector: "stringForObjectValue:",
    params: [param.any("date")],
    returns: STRING,
    doc: "The same as `stringFromDate:`.",
    run: written,
  }),
  method({
    selector: "initWithDateFormat:allowNaturalLanguage:",
    params: [param.string("format"), param.flag("lenient")],
    returns: sameAsReceiver,
    doc: "A formatter of the older kind, whose format is like `%Y-%m-%d`.",
    run: (self, customFormat, isLenient) =>
      Object.assign(self, { customFormat, isLenient, takesCalendarFormats: true }),
  }),
  ...setting(
    param.flag("lenient"),
    "Whether it also reads dates that do not fit its format.",
    (self: FSDateFormatter) => self.isLenient,
    (self, isLenient) => (self.isLenient = isLenient),
  ),
  ...setting(
    param.orNil(param.instance("calendar", "NSCalendar", FSCalendar)),
    "The calendar. The preview has only the Gregorian one, and the formatter keeps its own zone.",
    (self: FSDateFormatter) => new FSCalendar(self.zone, self.locale),
    () => undefined,
  ),
  ...setting(
    param.flag("doesRelativeDateFormatting"),
    "Whether it writes words such as “Today”. The preview can only leave this off.",
    () => false,
    (_, isOn) => isOn && previewGap("relative date formatting"),
  ),
  ...formatterBehavior(
    (self: FSDateFormatter) => self.takesCalendarFormats,
    (self, isOld) => (self.takesCalendarFormats = isOld),
  ),
];

export const NS_DATE_FORMATTER: ClassPart = {
  name: "NSDateFormatter",
  superclass: "NSFormatter",
  origin: "Foundation",
  doc: "Writes dates as text and reads them back. Give it a format or a style first.",
  create: (runtime) => new FSDateFormatter(runtime),
  methods: () => [
    method({
      selector: "stringFromDate:",
      params: [param.any("date")],
      returns: STRING,
      doc: "The date as text. Nil for anything that is no date.",
      example:
        "f := NSDateFormatter new. f setDateFormat:'EEE d MMM yyyy'. f stringFromDate:'2026-03-02' asDate → 'Mon 2 Mar 2026'",
      run: written,
    }),
    method({
      selector: "dateFromString:",
      params: [param.orNil(param.string("text"))],
      returns: DATE,
      doc: "The date that a text gives, or nil if it does not fit the format.",
      run: read,
    }),
    ...settings(),
    ...inferred(...extras()),
    ...gaps(
      `setAMSymbol: setPMSymbol: setMonthSymbols: setShortMonthSymbols: setWeekdaySymbols: setShortWeekdaySymbols:
       setDefaultDate: setTwoDigitStartDate: setLocalizedDateFormatFromTemplate:`,
      "Replaces what the locale would decide.",
    ),
  ],
  classMethods: () => [
    ...inferred(
      classMethod({
        selector: "localizedStringFromDate:dateStyle:timeStyle:",
        params: [param.orNil(param.date("date")), param.unsigned("dateStyle"), param.unsigned("timeStyle")],
        returns: STRING,
        doc: "A date in the user's locale, with no formatter to set up.",
        run: (_, at, date, time, runtime) =>
          at &&
          writeStyledDate(at.epochMilliseconds, { date: STYLES[date], time: STYLES[time] }, runtime.region),
      }),
    ),
    ...gaps("dateFormatFromTemplate:options:locale:", "Arranges a format's fields as a locale would."),
  ],
};
