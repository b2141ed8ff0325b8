import { BOOLEAN, DATE, NUMBER, STRING } from "../../../types";
import { equalityMethods } from "../../library/any-object";
import type { Runtime } from "../../runtime/runtime";
import {
  classMethod,
  type ClassPart,
  instanceOfReceiver,
  type MethodDefinition,
  methodsOf,
  param,
  sameAsReceiver,
} from "../../table";
import { FSClass, FSDate, isEqual, type Value } from "../../values";
import { inferred } from "../inferred";
import { FSLocale } from "../locale";
import { ordering } from "../ordering";
import { orderOf } from "../strings/compare-text";
import { readDate, readNaturalDate } from "../time/read-date";
import { calendarPattern } from "../time/date-pattern";
import { writeCalendarFormat, writeStyledDate } from "../time/write-date";
import { DEFAULT_CALENDAR_FORMAT, FSCalendarDate } from "./calendar-date";
import { zoneOrLocal, zoneParameter } from "./time-zone";

const { method } = methodsOf<FSDate>();
const { method: maker } = methodsOf<Value>();
const other = param.date("other");
const SECONDS_TO_1970 = FSDate.fromEpochMilliseconds(0).seconds;

/** A date of the receiver's kind, whether that is a class or an instance. */
function like(receiver: Value, seconds: number, runtime: Runtime): FSDate {
  if (receiver instanceof FSCalendarDate) return new FSCalendarDate(seconds, receiver.zone, receiver.format);
  const isCalendarDate = receiver instanceof FSClass && receiver.name === "NSCalendarDate";
  return isCalendarDate ? new FSCalendarDate(seconds, runtime.region.zone) : new FSDate(seconds);
}

const scriptMethods = (): MethodDefinition[] => [
  ...ordering(other, (a, b) => orderOf(a.seconds, b.seconds), "is earlier than", "is later than"),
  method({
    selector: "-",
    params: [other],
    returns: NUMBER,
    doc: "The seconds since another date. There is no `+`: send `dateByAddingTimeInterval:`.",
    example: "86400 asDate - 0 asDate → 86400",
    run: (self, since) => self.seconds - since.seconds,
  }),
  ...equalityMethods(),
  method({
    selector: "clone",
    returns: sameAsReceiver,
    doc: "A copy.",
    run: (self, runtime) => like(self, self.seconds, runtime),
  }),
];

/** Where each kind of interval counts from, in seconds since 2001. */
const ORIGINS: readonly (readonly [suffix: string, doc: string, at: (runtime: Runtime) => number])[] = [
  ["Now", "now", (runtime): number => runtime.now().seconds],
  ["1970", "the start of 1970 in GMT", (): number => SECONDS_TO_1970],
  ["ReferenceDate", "the start of 2001 in GMT", (): number => 0],
];

/** `dateWith…` for the class, and `initWith…` for an instance. */
function makers(start: "date" | "init"): MethodDefinition[] {
  const returns = start === "date" ? instanceOfReceiver : sameAsReceiver;
  return [
    ...ORIGINS.map(([suffix, origin, at]) =>
      maker({
        selector: `${start}WithTimeIntervalSince${suffix}:`,
        params: [param.number("seconds")],
        returns,
        doc: `The date some seconds after ${origin}.`,
        run: (self, seconds, runtime) => like(self, at(runtime) + seconds, runtime),
      }),
    ),
    ...inferred(
      maker({
        selector: `${start}WithTimeInterval:sinceDate:`,
        params: [param.number("seconds"), param.date("date")],
        returns,
        doc: "The date some seconds after another.",
        run: (self, seconds, date, runtime) => like(self, date.seconds + seconds, runtime),
      }),
      maker({
        selector: `${start}WithString:`,
        params: [param.string("text")],
        returns,
        doc: "The date written as `2026-03-02 09:00:00 +0100`, or nil for any other form.",
        run: (self, text, runtime) => {
          const found = readDate(text, calendarPattern(DEFAULT_CALENDAR_FORMAT, "en-US"), runtime.region);
          return found ? like(self, FSDate.fromEpochMilliseconds(found.instant).seconds, runtime) : null;
        },
      }),
    ),
  ];
}

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "date",
    returns: instanceOfReceiver,
    doc: "Now. The mock data can set the clock.",
    run: (self, runtime) => like(self, runtime.now().seconds, runtime),
  }),
  classMethod({
    selector: "distantPast",
    returns: DATE,
    doc: "A date before all others.",
    run: () => new FSDate(-63_114_076_800),
  }),
  classMethod({
    selector: "distantFuture",
    returns: DATE,
    doc: "A date after all others.",
    run: () => new FSDate(63_113_904_000),
  }),
  ...makers("date"),
  ...inferred(
    classMethod({
      selector: "timeIntervalSinceReferenceDate",
      returns: NUMBER,
      doc: "The seconds from the start of 2001 in GMT until now.",
      run: (_, runtime) => runtime.now().seconds,
    }),
    classMethod({
      selector: "dateWithNaturalLanguageString:",
      params: [param.string("text")],
      returns: instanceOfReceiver,
      doc: "The date that a text names, as by `asDate`.",
      run: (self, text, runtime) => {
        const instant = readNaturalDate(text, runtime.now().epochMilliseconds, runtime.region);
        return instant === undefined
          ? null
          : like(self, FSDate.fromEpochMilliseconds(instant).seconds, runtime);
      },
    }),
  ),
];

const later = (selector: string): MethodDefinition =>
  method({
    selector,
    params: [param.number("seconds")],
    returns: sameAsReceiver,
    doc: "The date some seconds later, or earlier if they are negative.",
    run: (self, seconds, runtime) => like(self, self.seconds + seconds, runtime),
  });

const arithmetic = (): MethodDefinition[] => [
  later("dateByAddingTimeInterval:"),
  ...inferred(later("addTimeInterval:")),
  ...ORIGINS.map(([suffix, origin, at]) =>
    method({
      selector: `timeIntervalSince${suffix}`,
      returns: NUMBER,
      doc: `The seconds from ${origin} until this date, negative if it is earlier.`,
      run: (self, runtime) => self.seconds - at(runtime),
    }),
  ),
  method({
    selector: "timeIntervalSinceDate:",
    params: [param.orNil(other)],
    returns: NUMBER,
    doc: "The seconds from another date until this one.",
    run: (self, since) => self.seconds - (since?.seconds ?? NaN),
  }),
  method({
    selector: "compare:",
    params: [param.orNil(other)],
    returns: NUMBER,
    doc: "-1, 0 or 1 as it is before, at or after the other.",
    run: (self, it) => orderOf(self.seconds, it?.seconds ?? NaN),
  }),
  method({
    selector: "earlierDate:",
    params: [param.orNil(other)],
    returns: DATE,
    doc: "The earlier of the two.",
    run: (self, it) => (it && it.seconds < self.seconds ? it : self),
  }),
  method({
    selector: "laterDate:",
    params: [param.orNil(other)],
    returns: DATE,
    doc: "The later of the two.",
    run: (self, it) => (it && it.seconds > self.seconds ? it : self),
  }),
  method({
    selector: "isEqualToDate:",
    params: [param.orNil(other)],
    returns: BOOLEAN,
    doc: "Whether the other is the same moment.",
    run: (self, it) => isEqual(self, it),
  }),
];

const writing = (): MethodDefinition[] => [
  method({
    selector: "descriptionWithCalendarFormat:timeZone:locale:",
    params: [param.orNil(param.string("format")), zoneParameter, param.any("locale")],
    returns: STRING,
    doc: "The date in a format such as `%B %d, %Y`. A nil zone is the user's.",
    example:
      "0 asDate descriptionWithCalendarFormat:'%B %e, %Y' timeZone:(NSTimeZone timeZoneWithName:'UTC') locale:nil → 'January 1, 2001'",
    run: (self, format, zone, locale, runtime) =>
      writeCalendarFormat(self.epochMilliseconds, format ?? DEFAULT_CALENDAR_FORMAT, {
        zone: zoneOrLocal(zone, runtime),
        locale: locale instanceof FSLocale ? locale.tag : runtime.region.locale,
      }),
  }),
  ...inferred(
    method({
      selector: "descriptionWithLocale:",
      params: [param.any("locale")],
      returns: STRING,
      doc: "The date and time in full, as a locale writes them.",
      run: (self, locale, runtime) =>
        locale instanceof FSLocale
          ? writeStyledDate(
              self.epochMilliseconds,
              { date: "full", time: "full" },
              { ...runtime.region, locale: locale.tag },
            )
          : runtime.describe(self),
    }),
  ),
];

export const NS_DATE: readonly ClassPart[] = [
  {
    name: "NSDate",
    origin: "Foundation",
    doc: "A moment in time, with no time zone of its own.",
    create: (runtime) => runtime.now(),
    classMethods,
    methods: () => [...arithmetic(), ...writing(), ...makers("init")],
  },
  {
    name: "NSDate",
    origin: "F-Script",
    methods: scriptMethods,
    classMethods: () => [
      classMethod({
        selector: "now",
        returns: DATE,
        doc: "Now, as `NSDate date` is.",
        run: (_, runtime) => runtime.now(),
      }),
    ],
  },
];
