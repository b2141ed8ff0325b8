import type { Basis } from "../../basis";
import { addPeriod, startOfDay, writeStyledDate } from "../../fscript/foundation/time";
import { DAY } from "../../fscript/foundation/time/zone";
import type { Runtime } from "../../fscript/runtime";
import { classMethod, type ClassPart, type MethodDefinition, methodsOf, param } from "../../fscript/table";
import { FSArray, FSDate } from "../../fscript/values";
import { arrayOf, DATE, STRING } from "../../types";
import { upperInitial } from "../model/names";

const { method } = methodsOf<FSDate>();

function adding(unit: "day" | "month", basis: Basis): MethodDefinition {
  return method({
    selector: `mcDateByAdding${upperInitial(unit)}s:`,
    params: [param.integer(`${unit}s`, -(2 ** 31), 2 ** 31)],
    returns: DATE,
    basis,
    doc: `The same time of day, so many ${unit}s later. A negative number goes back.`,
    example: `NSDate date mcDateByAdding${upperInitial(unit)}s:-3`,
    run: (date, count, runtime) =>
      FSDate.fromEpochMilliseconds(addPeriod(date.epochMilliseconds, { [unit]: count }, runtime.region.zone)),
  });
}

function written(style: "long" | "medium" | "short", basis: Basis, sample: string): MethodDefinition {
  return method({
    selector: `mc${upperInitial(style)}Date`,
    returns: STRING,
    basis,
    doc: `The date in the user's ${style} style, such as \`${sample}\`.`,
    run: (date, runtime) => writeStyledDate(date.epochMilliseconds, { date: style }, runtime.region),
  });
}

function endOfDay(date: FSDate, runtime: Runtime): FSDate {
  const { zone } = runtime.region;
  const nextDay = startOfDay(addPeriod(startOfDay(date.epochMilliseconds, zone), { day: 1 }, zone), zone);
  return FSDate.fromEpochMilliseconds(nextDay - 1000);
}

/** Counted in calendar days, so that the last day is there whatever the two times of day are. */
function dailyDates(start: FSDate, end: FSDate, runtime: Runtime): FSArray {
  const { zone } = runtime.region;
  const between = startOfDay(end.epochMilliseconds, zone) - startOfDay(start.epochMilliseconds, zone);
  const count = Math.max(0, Math.round(between / DAY) + 1);
  runtime.budget.reserveElements(count * 4);
  const dates = Array.from({ length: count }, (_, day) => {
    runtime.budget.spend(16);
    return FSDate.fromEpochMilliseconds(addPeriod(start.epochMilliseconds, { day }, zone));
  });
  return FSArray.foundation(dates);
}

export const DATE_PARTS: readonly ClassPart[] = [
  {
    name: "NSDate",
    origin: "Daylite",
    methods: () => [
      adding("day", "documented"),
      adding("month", "inferred"),
      written("long", "documented", "March 4, 2031"),
      written("medium", "observed", "Mar 4, 2031"),
      written("short", "inferred", "3/4/31"),
      method({
        selector: "mcDateAsBeginningOfDay",
        returns: DATE,
        doc: "The start of the same day, in the user's time zone.",
        run: (date, runtime) =>
          FSDate.fromEpochMilliseconds(startOfDay(date.epochMilliseconds, runtime.region.zone)),
      }),
      method({
        selector: "mcDateAsEndOfDay",
        returns: DATE,
        doc: "The last second of the same day, in the user's time zone.",
        run: endOfDay,
      }),
    ],
  },
  {
    name: "MCReportDateEnumerator",
    origin: "Daylite",
    doc: "Lists the dates in a period.",
    classMethods: () => [
      classMethod({
        selector: "allDailyDatesBetween:end:",
        params: [param.date("start"), param.date("end")],
        returns: arrayOf(DATE),
        doc: "A date for each day from the start to the end. That both are included is inferred.",
        example:
          "MCReportDateEnumerator allDailyDatesBetween:(NSDate date mcDateByAddingDays:-6) end:NSDate date",
        run: (_class, start, end, runtime) => dailyDates(start, end, runtime),
      }),
    ],
  },
];
