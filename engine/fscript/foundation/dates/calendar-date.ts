import { instanceOf, NUMBER, STRING } from "../../../types";
import type { Runtime } from "../../runtime/runtime";
import { classMethod, type ClassPart, gaps, type MethodDefinition, methodsOf, param } from "../../table";
import { FSDate, type Value } from "../../values";
import { setting } from "../setting";
import { calendarPattern } from "../time/date-pattern";
import { readDate } from "../time/read-date";
import { addPeriod, dayNumber, dayOfYear, instantOf, wallTime, type WallTime } from "../time/wall-time";
import { writeCalendarFormat } from "../time/write-date";
import type { Zone } from "../time/zone";
import { FSTimeZone, zoneOrLocal, zoneParameter } from "./time-zone";

export const DEFAULT_CALENDAR_FORMAT = "%Y-%m-%d %H:%M:%S %z";

export class FSCalendarDate extends FSDate {
  static at(instant: number, zone: Zone, format?: string): FSCalendarDate {
    return new FSCalendarDate(FSDate.fromEpochMilliseconds(instant).seconds, zone, format);
  }

  constructor(
    seconds: number,
    public zone: Zone,
    public format = DEFAULT_CALENDAR_FORMAT,
  ) {
    super(seconds);
  }

  override get className(): string {
    return "NSCalendarDate";
  }

  override description(): string {
    return writeCalendarFormat(this.epochMilliseconds, this.format, { zone: this.zone, locale: "en-US" });
  }

  override copy(): FSCalendarDate {
    return new FSCalendarDate(this.seconds, this.zone, this.format);
  }
}

const { method } = methodsOf<FSCalendarDate>();
const { method: maker } = methodsOf<Value>();
const CALENDAR_DATE = instanceOf("NSCalendarDate");
const format = param.string("format");

const PARTS: Record<string, [doc: string, read: (time: WallTime) => number]> = {
  yearOfCommonEra: ["The year.", ({ year }): number => year],
  monthOfYear: ["The month, from 1 to 12.", ({ month }): number => month],
  dayOfMonth: ["The day, from 1 to 31.", ({ day }): number => day],
  dayOfWeek: ["The weekday, from 0 for Sunday to 6.", ({ weekday }): number => weekday - 1],
  dayOfYear: ["The day of the year, from 1 to 366.", dayOfYear],
  dayOfCommonEra: [
    "The day's number, where 1 January of the year 1 is 1.",
    ({ year, month, day }): number => dayNumber(year, month, day) - dayNumber(1, 1, 0),
  ],
  hourOfDay: ["The hour, from 0 to 23.", ({ hour }): number => hour],
  minuteOfHour: ["The minute, from 0 to 59.", ({ minute }): number => minute],
  secondOfMinute: ["The second, from 0 to 59.", ({ second }): number => second],
};

function makers(start: "date" | "init"): MethodDefinition[] {
  const { integer, unsigned } = param;
  return [
    maker({
      selector: `${start}WithYear:month:day:hour:minute:second:timeZone:`,
      params: [
        integer("year"),
        unsigned("month"),
        unsigned("day"),
        unsigned("hour"),
        unsigned("minute"),
        unsigned("second"),
        zoneParameter,
      ],
      returns: CALENDAR_DATE,
      doc: "The date with these parts. A nil zone is the user's.",
      run: (_, year, month, day, hour, minute, second, given, runtime) => {
        const zone = zoneOrLocal(given, runtime);
        return FSCalendarDate.at(instantOf({ year, month, day, hour, minute, second }, zone), zone);
      },
    }),
    maker({
      selector: `${start}WithString:calendarFormat:`,
      params: [param.string("text"), format],
      returns: CALENDAR_DATE,
      doc: "The date that a text gives in a format such as `%Y-%m-%d`, or nil.",
      run: (_, text, written, runtime) => {
        const region = runtime.region;
        const found = readDate(text, calendarPattern(written, region.locale), region);
        return found ? FSCalendarDate.at(found.instant, found.zone, written) : null;
      },
    }),
  ];
}

const methods = (): MethodDefinition[] => [
  ...Object.entries(PARTS).map(([selector, [doc, read]]) =>
    method({
      selector,
      returns: NUMBER,
      doc,
      run: (self) => read(wallTime(self.epochMilliseconds, self.zone)),
    }),
  ),
  method({
    selector: "dateByAddingYears:months:days:hours:minutes:seconds:",
    params: [
      param.integer("years"),
      param.integer("months"),
      param.integer("days"),
      param.integer("hours"),
      param.integer("minutes"),
      param.integer("seconds"),
    ],
    returns: CALENDAR_DATE,
    doc: "The date this much later. Any amount may be negative.",
    run: (self, year, month, day, hour, minute, second) =>
      FSCalendarDate.at(
        addPeriod(self.epochMilliseconds, { year, month, day, hour, minute, second }, self.zone),
        self.zone,
        self.format,
      ),
  }),
  method({
    selector: "descriptionWithCalendarFormat:",
    params: [format],
    returns: STRING,
    doc: "The date in a format such as `%B %d, %Y`.",
    run: written,
  }),
  method({
    selector: "descriptionWithCalendarFormat:locale:",
    params: [format, param.any("locale")],
    returns: STRING,
    doc: "The date in a format such as `%B %d, %Y`, with the names of the user's language.",
    run: (self, text, _, runtime) => written(self, text, runtime),
  }),
  ...setting(
    param.orNil(param.string("calendarFormat")),
    "The format that its description has.",
    (self: FSCalendarDate) => self.format,
    (self, text) => (self.format = text ?? DEFAULT_CALENDAR_FORMAT),
  ),
  ...setting(
    zoneParameter,
    "The zone that its parts are read in.",
    (self: FSCalendarDate) => new FSTimeZone(self.zone),
    (self, zone, runtime) => (self.zone = zoneOrLocal(zone, runtime)),
  ),
  ...makers("init"),
  ...gaps(
    "years:months:days:hours:minutes:seconds:sinceDate:",
    "Answers through C pointers. Use NSCalendar instead.",
  ),
];

function written({ epochMilliseconds, zone }: FSCalendarDate, text: string, runtime: Runtime): string {
  return writeCalendarFormat(epochMilliseconds, text, { ...runtime.region, zone });
}

function now(runtime: Runtime): FSCalendarDate {
  return new FSCalendarDate(runtime.now().seconds, runtime.region.zone);
}

export const NS_CALENDAR_DATE: readonly ClassPart[] = [
  {
    name: "NSCalendarDate",
    superclass: "NSDate",
    origin: "Foundation",
    basis: "inferred",
    doc: "A date that knows its time zone, and so its year, month and day.",
    create: now,
    methods,
    classMethods: () => [
      classMethod({
        selector: "calendarDate",
        returns: CALENDAR_DATE,
        doc: "Now, in the user's zone.",
        run: (_, runtime) => now(runtime),
      }),
      ...makers("date"),
    ],
  },
  {
    name: "NSDate",
    origin: "Foundation",
    basis: "inferred",
    methods: () => [
      methodsOf<FSDate>().method({
        selector: "dateWithCalendarFormat:timeZone:",
        params: [param.orNil(format), zoneParameter],
        returns: CALENDAR_DATE,
        doc: "The same moment as an NSCalendarDate. Either argument may be nil.",
        example:
          "(86400 asDate dateWithCalendarFormat:nil timeZone:(NSTimeZone timeZoneWithName:'UTC')) dayOfMonth → 2",
        run: (self, text, zone, runtime) =>
          new FSCalendarDate(self.seconds, zoneOrLocal(zone, runtime), text ?? undefined),
      }),
    ],
  },
];
