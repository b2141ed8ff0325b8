import { previewGap } from "../../runtime/errors";
import {
  addPeriod,
  dayNumber,
  dayOfYear,
  daysInMonth,
  daysIntoWeek,
  firstWeekStart,
  instantOf,
  periodBetween,
  type PeriodUnit,
  wallTime,
  weekOfMonth,
  weekOfYear,
  type WeekRule,
} from "../time/wall-time";
import type { Zone } from "../time/zone";
import type { Components, Unit } from "./date-components";

/** What NSCalendar computes, on plain instants. */
export interface Calendar extends WeekRule {
  readonly zone: Zone;
}

export function componentsOf(instant: number, calendar: Calendar): Record<Unit, number> {
  const time = wallTime(instant, calendar.zone);
  const { year, week } = weekOfYear(time, calendar);
  return {
    ...time,
    era: time.year > 0 ? 1 : 0,
    year: time.year > 0 ? time.year : 1 - time.year,
    week,
    weekOfYear: week,
    yearForWeekOfYear: year,
    weekOfMonth: weekOfMonth(time, calendar),
    weekdayOrdinal: Math.ceil(time.day / 7),
    quarter: Math.ceil(time.month / 3),
  };
}

export function instantFrom(parts: Components, calendar: Calendar): number {
  const ofEra = parts.year ?? parts.yearForWeekOfYear ?? 1;
  const day = dayFrom(parts.era === 0 ? 1 - ofEra : ofEra, parts, calendar);
  return instantOf({ ...parts, year: 1970, month: 1, day: day + 1 }, calendar.zone);
}

/** A day of the month wins over a week and weekday. */
function dayFrom(year: number, parts: Components, rule: WeekRule): number {
  const { month = 1, day, weekday = rule.firstWeekday, weekdayOrdinal, weekOfMonth: ofMonth } = parts;
  const ofYear = parts.weekOfYear ?? parts.week;
  if (day !== undefined) return dayNumber(year, month, day);
  if (weekdayOrdinal !== undefined) {
    // A negative ordinal counts from the month's end.
    const first = dayNumber(year, month + (weekdayOrdinal < 0 ? 1 : 0), 1);
    const firstSuch = first + daysIntoWeek(weekday, { ...rule, firstWeekday: first + 5 });
    return firstSuch + 7 * (weekdayOrdinal < 0 ? weekdayOrdinal : weekdayOrdinal - 1);
  }
  const week = ofYear ?? ofMonth;
  if (week === undefined) return dayNumber(year, month, 1);
  const start =
    ofYear === undefined
      ? firstWeekStart(year, month, rule)
      : firstWeekStart(parts.yearForWeekOfYear ?? year, 1, rule);
  return start + 7 * (week - 1) + daysIntoWeek(weekday, rule);
}

/** What each component counts when it is a length of time. Foundation ignores the others. */
const LENGTHS: readonly (readonly [Unit, PeriodUnit])[] = [
  ...(["year", "month", "week", "day", "hour", "minute", "second"] as const).map(
    (unit) => [unit, unit] as const,
  ),
  ["yearForWeekOfYear", "year"],
  ["weekOfYear", "week"],
  ["weekOfMonth", "week"],
  ["weekdayOrdinal", "week"],
  ["weekday", "day"],
];

export function adding(instant: number, parts: Components, { zone }: Calendar): number {
  const period = { year: 0, month: 0, week: 0, day: 0, hour: 0, minute: 0, second: 0 };
  for (const [unit, length] of LENGTHS) period[length] += parts[unit] ?? 0;
  return addPeriod(instant, period, zone);
}

export function difference(from: number, to: number, units: readonly Unit[], { zone }: Calendar): Components {
  const asked = LENGTHS.filter(([unit]) => units.includes(unit));
  const period = periodBetween(
    from,
    to,
    asked.map(([, length]) => length),
    zone,
  );
  const parts: Components = Object.fromEntries(units.map((unit) => [unit, 0]));
  for (const [unit, length] of asked) [parts[unit], period[length]] = [period[length], 0];
  return parts;
}

/** The first value, the number of values, and the present value's place among them counted from 1. */
export function placeIn(
  smaller: Unit | undefined,
  larger: Unit | undefined,
  instant: number,
  calendar: Calendar,
): [first: number, count: number, ordinal: number] {
  const time = wallTime(instant, calendar.zone);
  const { year, month, day, weekday } = time;
  const weekOn = (dayOfMonth: number): number => weekOfMonth({ ...time, day: dayOfMonth }, calendar);
  const pair = `${smaller} in ${larger}`.replace(/weekOf(Year|Month)/g, "week");
  switch (pair) {
    case "month in year":
      return [1, 12, month];
    case "quarter in year":
      return [1, 4, Math.ceil(month / 3)];
    case "week in year": {
      const weeks = (firstWeekStart(year + 1, 1, calendar) - firstWeekStart(year, 1, calendar)) / 7;
      return [1, weeks, weekOfYear(time, calendar).week];
    }
    case "week in month":
      return [weekOn(1), weekOn(daysInMonth(year, month)) - weekOn(1) + 1, weekOn(day)];
    case "day in era":
      return [1, 31, dayNumber(year, month, day) - dayNumber(1, 1, 0)];
    case "day in year":
      return [1, 337 + daysInMonth(year, 2), dayOfYear(time)];
    case "day in month":
      return [1, daysInMonth(year, month), day];
    case "day in week":
    case "weekday in week":
      return [1, 7, daysIntoWeek(weekday, calendar) + 1];
    case "hour in day":
      return [0, 24, time.hour + 1];
    case "minute in hour":
      return [0, 60, time.minute + 1];
    case "second in minute":
      return [0, 60, time.second + 1];
    default:
      return previewGap(`counting the calendar unit ${pair}`);
  }
}
