import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, test, vi } from "vitest";
import {
  addPeriod,
  instantOf,
  languageTag,
  periodBetween,
  SYSTEM_ZONE,
  wallTime,
  writeCalendarFormat,
  writeStyledDate,
  zoneNamed,
} from "../../../../engine/fscript/foundation/time";
import { weekOfYear } from "../../../../engine/fscript/foundation/time/wall-time";

const instants = fc.integer({ min: 0, max: 2 ** 31 - 1 }).map((seconds) => seconds * 1000);
const zones = fc.constantFrom(
  "UTC",
  "Europe/Oslo",
  "America/Sao_Paulo",
  "Australia/Lord_Howe",
  "Asia/Kathmandu",
);
const amounts = fc.integer({ min: -40, max: 40 });

test("wall times, ISO weeks and sums agree with Luxon's", () => {
  fc.assert(
    fc.property(instants, zones, amounts, amounts, amounts, (instant, name, month, day, hour) => {
      const [zone, theirs] = [zoneNamed(name)!, DateTime.fromMillis(instant, { zone: name })];
      const time = wallTime(instant, zone);
      expect(time).toMatchObject(theirs.toObject());
      expect(wallTime(instantOf(time, zone), zone)).toEqual(time);
      expect(weekOfYear(time, { firstWeekday: 2, minimumDays: 4 })).toEqual({
        year: theirs.weekYear,
        week: theirs.weekNumber,
      });
      // Luxon may take either of two times that the clocks repeat, so wall times are compared.
      expect(wallTime(addPeriod(instant, { month, day }, zone), zone)).toMatchObject(
        theirs.plus({ month, day }).toObject(),
      );
      expect(addPeriod(instant, { hour }, zone)).toBe(theirs.plus({ hour }).toMillis());
    }),
  );
});

test("the period between two instants leads from the one to the other", () => {
  fc.assert(
    fc.property(instants, instants, zones, (from, to, name) => {
      const zone = zoneNamed(name)!;
      const period = periodBetween(from, to, ["year", "month", "day", "hour", "second"], zone);
      expect(addPeriod(from, period, zone)).toBe(to);
      expect(Math.abs(period.month!)).toBeLessThan(12);
      expect(Math.abs(period.day!)).toBeLessThan(31);
    }),
  );
});

test("date styles agree with Intl's", () => {
  const locales = fc.constantFrom("en-US", "en-GB", "de-DE", "fr-FR", "nb-NO", "pl-PL", "es-ES", "ja-JP");
  fc.assert(
    fc.property(
      instants,
      locales,
      fc.constantFrom("short", "medium", "long", "full"),
      (instant, locale, date) => {
        const expected = new Intl.DateTimeFormat(locale, { dateStyle: date, timeZone: "UTC" }).format(
          instant,
        );
        expect(writeStyledDate(instant, { date }, { zone: zoneNamed("UTC")!, locale })).toBe(expected);
      },
    ),
  );
});

test("American dates in the machine's zone do not start Intl", () => {
  vi.stubGlobal("Intl", undefined);
  try {
    const region = { zone: SYSTEM_ZONE, locale: languageTag("en_US") };
    const noon = new Date(2031, 2, 4, 12).getTime();
    expect(writeCalendarFormat(noon, "%B %d, %Y", region)).toBe("March 04, 2031");
    expect(writeStyledDate(noon, { date: "medium" }, region)).toBe("Mar 4, 2031");
  } finally {
    vi.unstubAllGlobals();
  }
});
