import { BOOLEAN, instanceOf, NUMBER, STRING, type Type } from "../../../types";
import type { Runtime } from "../../runtime/runtime";
import { classMethod, type ClassPart, gaps, type MethodDefinition, methodsOf, param } from "../../table";
import { type Answer, type FSObject, ImmutableObject, type Value } from "../../values";
import { inferred } from "../inferred";
import { instantOf, wallTime } from "../time/wall-time";
import { fixedZone, HOUR, MINUTE, UTC, type Zone, zoneLabel, zoneNamed } from "../time/zone";

export class FSTimeZone extends ImmutableObject {
  constructor(readonly zone: Zone) {
    super();
  }

  get className(): string {
    return "NSTimeZone";
  }

  override description(): string {
    return this.zone.name;
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSTimeZone && other.zone.name === this.zone.name;
  }

  override hashKey(): unknown {
    return `\0${this.zone.name}`;
  }
}

/** Nil stands for the user's zone wherever Foundation takes one. */
export const zoneParameter = param.orNil(param.instance("timeZone", "NSTimeZone", FSTimeZone));

export function zoneOrLocal(given: FSTimeZone | null, runtime: Runtime): Zone {
  return given?.zone ?? runtime.region.zone;
}

const { method } = methodsOf<FSTimeZone>();
const ZONE = instanceOf("NSTimeZone");

const local = (selector: string): MethodDefinition =>
  classMethod({
    selector,
    returns: ZONE,
    doc: "The user's time zone, which the mock data sets.",
    run: (_, runtime) => new FSTimeZone(runtime.region.zone),
  });

const named = (selector: string, example: string): MethodDefinition =>
  methodsOf<Value>().method({
    selector,
    params: [param.string("name")],
    returns: ZONE,
    doc: `The zone called, for example, \`${example}\`, or nil if there is none.`,
    run: (_, name) => {
      const zone = zoneNamed(name);
      return zone ? new FSTimeZone(zone) : null;
    },
  });

/** A fact about now, and its twin about a given date. */
function atAnyTime(
  selector: string,
  returns: Type,
  doc: string,
  read: (zone: Zone, instant: number) => Answer,
): MethodDefinition[] {
  return [
    method({
      selector,
      returns,
      doc: `${doc} now.`,
      run: ({ zone }, runtime) => read(zone, runtime.now().epochMilliseconds),
    }),
    method({
      selector: `${selector}ForDate:`,
      params: [param.date("date")],
      returns,
      doc: `${doc} at a date.`,
      run: ({ zone }, date) => read(zone, date.epochMilliseconds),
    }),
  ];
}

function summerOffset(zone: Zone, instant: number): number {
  const { year } = wallTime(instant, zone);
  const standard = Math.min(...[1, 7].map((month) => zone.offsetAt(instantOf({ year, month }, UTC))));
  return Math.max(0, zone.offsetAt(instant) - standard);
}

export const NS_TIME_ZONE: ClassPart = {
  name: "NSTimeZone",
  origin: "Foundation",
  doc: "A place's offset from GMT through the year.",
  create: () => new FSTimeZone(UTC),
  classMethods: () => [
    named("timeZoneWithName:", "Europe/Oslo"),
    local("localTimeZone"),
    ...inferred(
      local("systemTimeZone"),
      local("defaultTimeZone"),
      named("timeZoneWithAbbreviation:", "EST"),
      classMethod({
        selector: "timeZoneForSecondsFromGMT:",
        params: [param.integer("seconds")],
        returns: ZONE,
        doc: "A zone with a fixed offset, to the nearest minute.",
        example: "(NSTimeZone timeZoneForSecondsFromGMT:3600) name → 'GMT+0100'",
        run: (_, seconds) => {
          const offset = Math.round(seconds / 60) * MINUTE;
          return Math.abs(offset) > 18 * HOUR ? null : new FSTimeZone(fixedZone(offset));
        },
      }),
    ),
    ...gaps("setDefaultTimeZone: resetSystemTimeZone", "Changes the zone of the whole application."),
    ...gaps("knownTimeZoneNames abbreviationDictionary", "Lists the zones that the Mac knows."),
  ],
  methods: () => [
    ...inferred(
      named("initWithName:", "Europe/Oslo"),
      method({
        selector: "name",
        returns: STRING,
        doc: "Its name, such as `Europe/Oslo`.",
        run: ({ zone }) => zone.name,
      }),
      ...atAnyTime(
        "secondsFromGMT",
        NUMBER,
        "How far its clocks are ahead of GMT",
        (zone, at) => zone.offsetAt(at) / 1000,
      ),
      ...atAnyTime("abbreviation", STRING, "Its short name", (zone, at) =>
        zoneLabel(zone, at, "short", "en-US"),
      ),
      ...atAnyTime(
        "isDaylightSavingTime",
        BOOLEAN,
        "Whether it is on summer time",
        (zone, at) => summerOffset(zone, at) > 0,
      ),
      ...atAnyTime(
        "daylightSavingTimeOffset",
        NUMBER,
        "The seconds that summer time adds",
        (zone, at) => summerOffset(zone, at) / 1000,
      ),
      method({
        selector: "isEqualToTimeZone:",
        params: [zoneParameter],
        returns: BOOLEAN,
        doc: "Whether the other zone has the same name.",
        run: (self, other) => other !== null && self.isEqual(other),
      }),
    ),
    ...gaps("localizedName:locale:", "Names the zone in a language."),
    ...gaps(
      "nextDaylightSavingTimeTransition nextDaylightSavingTimeTransitionAfterDate:",
      "Finds when the clocks next change.",
    ),
  ],
};
