import { DAY, HOUR, MINUTE, withinReach, type Zone } from "./zone";

/** What a calendar and a clock show. Months count from 1. */
export interface WallTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  /** Sunday is 1, as in Foundation. */
  readonly weekday: number;
}

export type WallTimeParts = Partial<Omit<WallTime, "weekday">>;

/** A length of time in calendar units, any of which may be negative. */
export type Period = Partial<Record<PeriodUnit, number>>;
export type PeriodUnit = "year" | "month" | "week" | "day" | "hour" | "minute" | "second";

export interface WeekRule {
  /** Sunday is 1. */
  readonly firstWeekday: number;
  /** How many days of a year its first week must hold. */
  readonly minimumDays: number;
}

export function wallTime(instant: number, zone: Zone): WallTime {
  const shifted = new Date(Math.floor(withinReach(instant) + zone.offsetAt(instant)));
  return {
    year: shifted.getUTCFullYear(),
    month: shifted.getUTCMonth() + 1,
    day: shifted.getUTCDate(),
    hour: shifted.getUTCHours(),
    minute: shifted.getUTCMinutes(),
    second: shifted.getUTCSeconds(),
    millisecond: shifted.getUTCMilliseconds(),
    weekday: shifted.getUTCDay() + 1,
  };
}

/**
 * Parts out of range carry over, so day 0 is the last of the month before. A time that the clocks
 * skip moves forward, and one that they repeat is the earlier.
 */
export function instantOf(parts: WallTimeParts, zone: Zone): number {
  const { year = 1, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0 } = parts;
  const local =
    dayNumber(year, month, day) * DAY + hour * HOUR + minute * MINUTE + second * 1000 + millisecond;
  const before = zone.offsetAt(local - DAY);
  const after = zone.offsetAt(local + DAY);
  const changed = zone.offsetAt(local - before) !== before && zone.offsetAt(local - after) === after;
  return local - (changed ? after : before);
}

/** Days since 1970-01-01. */
export function dayNumber(year: number, month: number, day: number): number {
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

export function dayOfYear({ year, month, day }: WallTime): number {
  return dayNumber(year, month, day) - dayNumber(year, 1, 0);
}

export function startOfDay(instant: number, zone: Zone): number {
  const { year, month, day } = wallTime(instant, zone);
  return instantOf({ year, month, day }, zone);
}

/** Days and longer units keep the time of day; a month after 31 January is the end of February. */
export function addPeriod(instant: number, period: Period, zone: Zone): number {
  const { year = 0, month = 0, week = 0, day = 0, hour = 0, minute = 0, second = 0 } = period;
  const elapsed = hour * HOUR + minute * MINUTE + second * 1000;
  if (!year && !month && !week && !day) return instant + elapsed;
  const from = wallTime(instant, zone);
  const to = { ...from, year: from.year + year, month: from.month + month };
  to.day = Math.min(from.day, daysInMonth(to.year, to.month)) + week * 7 + day;
  return instantOf(to, zone) + (instant - Math.floor(instant)) + elapsed;
}

const USUAL_LENGTHS: readonly (readonly [PeriodUnit, number])[] = [
  ["year", 365.2425 * DAY],
  ["month", 30.436875 * DAY],
  ["week", 7 * DAY],
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", 1000],
];

/** As many whole units as fit between two instants, the longest unit first. */
export function periodBetween(from: number, to: number, units: readonly PeriodUnit[], zone: Zone): Period {
  const [start, end] = [withinReach(from), withinReach(to)];
  const direction = end < start ? -1 : 1;
  const period: Period = {};
  for (const [unit, length] of USUAL_LENGTHS) {
    if (!units.includes(unit)) continue;
    const fits = (count: number): boolean =>
      (end - addPeriod(start, { ...period, [unit]: count }, zone)) * direction >= 0;
    // The usual length gives a count that is at most one short.
    let count = Math.trunc((end - addPeriod(start, period, zone)) / length) + direction;
    while (count * direction > 0 && !fits(count)) count -= direction;
    period[unit] = count + 0;
  }
  return period;
}

/** Days since the week began, from 0 to 6. */
export function daysIntoWeek(weekday: number, { firstWeekday }: WeekRule): number {
  return (((weekday - firstWeekday) % 7) + 7) % 7;
}

/** The number of the day on which the first week of a month begins; that of January begins the year. */
export function firstWeekStart(year: number, month: number, rule: WeekRule): number {
  const first = dayNumber(year, month, 1);
  // Day 0 was a Thursday, which is weekday 5.
  const missed = daysIntoWeek(first + 5, rule);
  return first - missed + (7 - missed >= rule.minimumDays ? 0 : 7);
}

/** The days around New Year may belong to a week of the neighbouring year. */
export function weekOfYear(time: WallTime, rule: WeekRule): { year: number; week: number } {
  const today = dayNumber(time.year, time.month, time.day);
  const year = [time.year + 1, time.year].find((it) => firstWeekStart(it, 1, rule) <= today) ?? time.year - 1;
  return { year, week: Math.floor((today - firstWeekStart(year, 1, rule)) / 7) + 1 };
}

export function weekOfMonth({ year, month, day }: WallTime, rule: WeekRule): number {
  return Math.floor((dayNumber(year, month, day) - firstWeekStart(year, month, rule)) / 7) + 1;
}
