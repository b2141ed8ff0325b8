import { type ClassPart, gaps, param } from "../../table";
import { FSObject, NOT_FOUND } from "../../values";
import { inferred } from "../inferred";
import { setting } from "../setting";
import type { Zone } from "../time/zone";
import { FSTimeZone, zoneParameter } from "./time-zone";

/** Each component, with the bit of its `NS…CalendarUnit` constant. */
export const UNITS = [
  { name: "era", bit: 2, doc: "The era: 1 for AD." },
  { name: "year", bit: 4, doc: "The year, or a number of years." },
  { name: "month", bit: 8, doc: "The month from 1, or a number of months." },
  { name: "day", bit: 16, doc: "The day of the month, or a number of days." },
  { name: "hour", bit: 32, doc: "The hour, or a number of hours." },
  { name: "minute", bit: 64, doc: "The minute, or a number of minutes." },
  { name: "second", bit: 128, doc: "The second, or a number of seconds." },
  { name: "week", bit: 256, doc: "The week of the year, or a number of weeks." },
  { name: "weekday", bit: 512, doc: "The weekday, from 1 for Sunday to 7." },
  { name: "weekdayOrdinal", bit: 1024, doc: "The weekday's place in the month: 2 for its second Friday." },
  { name: "quarter", bit: 2048, doc: "The quarter, from 1 to 4." },
  { name: "weekOfMonth", bit: 4096, doc: "The week of the month, or a number of weeks." },
  { name: "weekOfYear", bit: 8192, doc: "The week of the year, or a number of weeks." },
  { name: "yearForWeekOfYear", bit: 16384, doc: "The year that the week belongs to." },
] as const;

export type Unit = (typeof UNITS)[number]["name"];
export type Components = Partial<Record<Unit, number>>;

export function unitsIn(flags: number): Unit[] {
  return UNITS.filter(({ bit }) => flags >= NOT_FOUND || flags & bit).map(({ name }) => name);
}

export class FSDateComponents extends FSObject {
  constructor(
    readonly parts: Components = {},
    public zone?: Zone,
  ) {
    super();
  }

  get className(): string {
    return "NSDateComponents";
  }

  override copy(): FSDateComponents {
    return new FSDateComponents({ ...this.parts }, this.zone);
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSDateComponents && other.hashKey() === this.hashKey();
  }

  override hashKey(): unknown {
    return `\0${UNITS.map(({ name }) => this.parts[name]).join()}${this.zone?.name ?? ""}`;
  }
}

const LAST_DOCUMENTED_UNIT = 512;

export const NS_DATE_COMPONENTS: ClassPart = {
  name: "NSDateComponents",
  origin: "Foundation",
  doc: "The parts of a date, or a length of time in calendar units. A part that is not set is `NSUndefinedDateComponent`.",
  create: () => new FSDateComponents(),
  methods: () => [
    ...UNITS.flatMap(({ name, bit, doc }) => {
      const methods = setting(
        param.integer(name),
        doc,
        ({ parts }: FSDateComponents) => parts[name] ?? NOT_FOUND,
        ({ parts }, value) => (parts[name] = value === NOT_FOUND ? undefined : value),
      );
      return bit > LAST_DOCUMENTED_UNIT ? inferred(...methods) : methods;
    }),
    ...inferred(
      ...setting(
        zoneParameter,
        "The zone that the parts are in, if not the calendar's.",
        ({ zone }: FSDateComponents) => (zone ? new FSTimeZone(zone) : null),
        (self, given) => (self.zone = given?.zone),
      ),
    ),
    ...gaps(
      "calendar setCalendar: date nanosecond setNanosecond:",
      "Holds a calendar or a fraction of a second. Send the calendar `dateFromComponents:` instead.",
    ),
  ],
};
