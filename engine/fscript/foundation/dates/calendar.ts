import { BOOLEAN, DATE, instanceOf, NUMBER, STRING } from "../../../types";
import { previewGap } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import { classMethod, type ClassPart, gaps, type MethodDefinition, methodsOf, param } from "../../table";
import { FSDate, FSObject, FSRange, NOT_FOUND, type Value } from "../../values";
import { inferred } from "../inferred";
import { FSLocale, localeParameter } from "../locale";
import { setting } from "../setting";
import { dateLocale } from "../time/date-locale";
import { addPeriod, startOfDay } from "../time/wall-time";
import type { Zone } from "../time/zone";
import { FSDateComponents, unitsIn } from "./date-components";
import { adding, type Calendar, componentsOf, difference, instantFrom, placeIn } from "./gregorian";
import { FSTimeZone, zoneOrLocal, zoneParameter } from "./time-zone";

export class FSCalendar extends FSObject implements Calendar {
  static current(runtime: Runtime): FSCalendar {
    return new FSCalendar(runtime.region.zone, FSLocale.of(runtime));
  }

  /** What a script has set wins over the locale's custom. */
  rule: { firstWeekday?: number; minimumDays?: number } = {};

  constructor(
    public zone: Zone,
    public locale: FSLocale,
    readonly identifier = "gregorian",
  ) {
    super();
  }

  get className(): string {
    return "NSCalendar";
  }

  get firstWeekday(): number {
    return this.rule.firstWeekday ?? dateLocale(this.locale.tag).weekRule().firstWeekday;
  }

  get minimumDays(): number {
    return this.rule.minimumDays ?? dateLocale(this.locale.tag).weekRule().minimumDays;
  }

  override copy(): FSCalendar {
    return Object.assign(new FSCalendar(this.zone, this.locale, this.identifier), { rule: { ...this.rule } });
  }
}

const { method } = methodsOf<FSCalendar>();
const CALENDAR = instanceOf("NSCalendar");
const COMPONENTS = instanceOf("NSDateComponents");
const components = param.instance("components", "NSDateComponents", FSDateComponents);
const [units, options, date] = [param.unsigned("units"), param.unsigned("options"), param.date("date")];

const dateAt = (instant: number): FSDate | null =>
  Number.isFinite(instant) ? FSDate.fromEpochMilliseconds(instant) : null;

function refuseWrapping(given: number): void {
  if (given & 1) previewGap("NSWrapCalendarComponents");
}

const identified = (selector: string): MethodDefinition =>
  methodsOf<Value>().method({
    selector,
    params: [param.string("identifier")],
    returns: CALENDAR,
    doc: "A calendar of the kind `NSGregorianCalendar`, in the user's zone. Its weeks start on Sunday.",
    run: (_, identifier, runtime) => {
      if (/^(buddhist|chinese|hebrew|islamic.*|japanese|roc|persian|indian)$/.test(identifier))
        previewGap(`the ${identifier} calendar`);
      if (identifier !== "gregorian" && identifier !== "iso8601") return null;
      const calendar = new FSCalendar(runtime.region.zone, new FSLocale(""), identifier);
      if (identifier === "iso8601") calendar.rule = { firstWeekday: 2, minimumDays: 4 };
      return calendar;
    },
  });

const conversions = (): MethodDefinition[] => [
  method({
    selector: "components:fromDate:",
    params: [units, date],
    returns: COMPONENTS,
    doc: "The parts of a date that a sum of units asks for, such as `NSYearCalendarUnit + NSMonthCalendarUnit`.",
    example:
      "(NSCalendar currentCalendar components:NSYearCalendarUnit fromDate:'2026-03-02' asDate) year → 2026",
    run: (self, flags, from) => {
      const all = componentsOf(from.epochMilliseconds, self);
      return new FSDateComponents(Object.fromEntries(unitsIn(flags).map((unit) => [unit, all[unit]])));
    },
  }),
  method({
    selector: "components:fromDate:toDate:options:",
    params: [units, param.date("start"), param.date("end"), options],
    returns: COMPONENTS,
    doc: "The whole units between two dates. Give 0 as the options.",
    run: (self, flags, from, to, given) => {
      refuseWrapping(given);
      return new FSDateComponents(
        difference(from.epochMilliseconds, to.epochMilliseconds, unitsIn(flags), self),
      );
    },
  }),
  method({
    selector: "dateFromComponents:",
    params: [components],
    returns: DATE,
    doc: "The date with these parts. Those out of range carry over, so day 0 is the end of the month before.",
    run: ({ zone, firstWeekday, minimumDays }, given) =>
      dateAt(instantFrom(given.parts, { zone: given.zone ?? zone, firstWeekday, minimumDays })),
  }),
  method({
    selector: "dateByAddingComponents:toDate:options:",
    params: [components, date, options],
    returns: DATE,
    doc: "The date this much later. A month after 31 January is the end of February. Give 0 as the options.",
    run: (self, { parts }, from, given) => {
      refuseWrapping(given);
      return dateAt(adding(from.epochMilliseconds, parts, self));
    },
  }),
];

const isSameDay = (a: number, b: number, zone: Zone): boolean => startOfDay(a, zone) === startOfDay(b, zone);

const shortcuts = (): MethodDefinition[] => [
  method({
    selector: "rangeOfUnit:inUnit:forDate:",
    params: [param.unsigned("smaller"), param.unsigned("larger"), date],
    returns: instanceOf("NSValue"),
    doc: "The values that one unit takes within another, such as the days of a date's month.",
    example:
      "(NSCalendar currentCalendar rangeOfUnit:NSDayCalendarUnit inUnit:NSMonthCalendarUnit forDate:'2028-02-10' asDate) length → 29",
    run: (self, smaller, larger, at) => {
      const [first, count] = placeIn(unitsIn(smaller)[0], unitsIn(larger)[0], at.epochMilliseconds, self);
      return new FSRange(first, count);
    },
  }),
  method({
    selector: "ordinalityOfUnit:inUnit:forDate:",
    params: [param.unsigned("smaller"), param.unsigned("larger"), date],
    returns: NUMBER,
    doc: "The place of one unit within another, counted from 1, such as the day of the year.",
    run: (self, smaller, larger, at) =>
      placeIn(unitsIn(smaller)[0], unitsIn(larger)[0], at.epochMilliseconds, self)[2],
  }),
  method({
    selector: "component:fromDate:",
    params: [param.unsigned("unit"), date],
    returns: NUMBER,
    doc: "One part of a date.",
    run: (self, flags, from) =>
      unitsIn(flags).map((unit) => componentsOf(from.epochMilliseconds, self)[unit])[0] ?? NOT_FOUND,
  }),
  method({
    selector: "dateByAddingUnit:value:toDate:options:",
    params: [param.unsigned("unit"), param.integer("amount"), date, options],
    returns: DATE,
    doc: "The date an amount of one unit later.",
    run: (self, flags, amount, from, given) => {
      refuseWrapping(given);
      return dateAt(
        adding(
          from.epochMilliseconds,
          Object.fromEntries(unitsIn(flags).map((unit) => [unit, amount])),
          self,
        ),
      );
    },
  }),
  method({
    selector: "startOfDayForDate:",
    params: [date],
    returns: DATE,
    doc: "The first moment of a date's day.",
    run: ({ zone }, at) => dateAt(startOfDay(at.epochMilliseconds, zone)),
  }),
  method({
    selector: "isDate:inSameDayAsDate:",
    params: [date, param.date("other")],
    returns: BOOLEAN,
    doc: "Whether two dates fall on one day.",
    run: ({ zone }, a, b) => isSameDay(a.epochMilliseconds, b.epochMilliseconds, zone),
  }),
  ...["Yesterday", "Today", "Tomorrow"].map((name, index) =>
    method({
      selector: `isDateIn${name}:`,
      params: [date],
      returns: BOOLEAN,
      doc: `Whether a date falls ${name.toLowerCase()}.`,
      run: ({ zone }, at, runtime) =>
        isSameDay(
          at.epochMilliseconds,
          addPeriod(runtime.now().epochMilliseconds, { day: index - 1 }, zone),
          zone,
        ),
    }),
  ),
];

const settings = (): MethodDefinition[] => [
  ...setting(
    zoneParameter,
    "The zone that it reads dates in.",
    (self: FSCalendar) => new FSTimeZone(self.zone),
    (self, zone, runtime) => (self.zone = zoneOrLocal(zone, runtime)),
  ),
  ...inferred(
    ...setting(
      param.orNil(localeParameter),
      "The locale, which decides when weeks start.",
      (self: FSCalendar) => self.locale,
      (self, locale) => (self.locale = locale ?? new FSLocale("")),
    ),
    ...setting(
      param.unsigned("firstWeekday"),
      "The day that starts a week: 1 for Sunday, 2 for Monday.",
      (self: FSCalendar) => self.firstWeekday,
      (self, day) => (self.rule.firstWeekday = day),
    ),
    ...setting(
      param.unsigned("minimumDaysInFirstWeek"),
      "The number of a year's days that its first week must hold.",
      (self: FSCalendar) => self.minimumDays,
      (self, days) => (self.rule.minimumDays = days),
    ),
    method({
      selector: "calendarIdentifier",
      returns: STRING,
      doc: "Its kind, such as `gregorian`.",
      run: (self) => self.identifier,
    }),
  ),
];

const current = (selector: string): MethodDefinition =>
  classMethod({
    selector,
    returns: CALENDAR,
    doc: "The user's calendar, zone and locale.",
    run: (_, runtime) => FSCalendar.current(runtime),
  });

export const NS_CALENDAR: ClassPart = {
  name: "NSCalendar",
  origin: "Foundation",
  doc: "Takes dates apart, puts them together, and counts in months, weeks and days.",
  create: (runtime) => FSCalendar.current(runtime),
  classMethods: () => [
    current("currentCalendar"),
    ...inferred(current("autoupdatingCurrentCalendar"), identified("calendarWithIdentifier:")),
  ],
  methods: () => [
    identified("initWithCalendarIdentifier:"),
    ...conversions(),
    ...settings(),
    ...inferred(...shortcuts()),
    ...gaps(
      `rangeOfUnit:startDate:interval:forDate: minimumRangeOfUnit: maximumRangeOfUnit: isDateInWeekend: componentsInTimeZone:fromDate:
       dateBySettingHour:minute:second:ofDate:options: dateBySettingUnit:value:ofDate:options: compareDate:toDate:toUnitGranularity:
       isDate:equalToDate:toUnitGranularity: nextDateAfterDate:matchingComponents:options:`,
      "Searches the calendar, or compares dates by a unit.",
    ),
  ],
};
