/** A time zone. Instants and offsets are in milliseconds, as JavaScript counts them. */
export interface Zone {
  readonly name: string;
  /** How far the zone's clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number;
}

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Foundation calls it GMT, whichever name it was asked for by. */
export const UTC: Zone = { name: "GMT", offsetAt: () => 0 };

/** The machine's zone. Starting Intl costs more than a small render, so only its name asks for that. */
export const SYSTEM_ZONE: Zone = {
  get name(): string {
    return new Intl.DateTimeFormat().resolvedOptions().timeZone;
  },
  offsetAt: (instant) => 0 - Math.round(new Date(withinReach(instant)).getTimezoneOffset() * MINUTE),
};

/** Foundation reads an abbreviation as a place, so `EST` has summer time too. */
const PLACES = new Map(
  Object.entries({
    "America/New_York": "EST EDT",
    "America/Chicago": "CST CDT",
    "America/Denver": "MST MDT",
    "America/Los_Angeles": "PST PDT",
    "America/Halifax": "AST ADT",
    "America/Juneau": "AKST AKDT",
    "America/Sao_Paulo": "BRT BRST",
    "Pacific/Honolulu": "HST",
    "Pacific/Auckland": "NZST NZDT",
    "Europe/London": "BST",
    "Europe/Lisbon": "WET WEST",
    "Europe/Paris": "CET CEST",
    "Europe/Athens": "EET EEST",
    "Europe/Moscow": "MSK MSD",
    "Asia/Calcutta": "IST",
    "Asia/Hong_Kong": "HKT",
    "Asia/Singapore": "SGT",
    "Asia/Seoul": "KST",
    "Asia/Tokyo": "JST",
  }).flatMap(([place, abbreviations]) => abbreviations.split(" ").map((short) => [short, place] as const)),
);

const knownZones = new Map<string, Zone>();

/** Takes `Europe/Oslo`, `UTC`, `GMT+0100` or `EST`. Undefined if there is no such zone. */
export function zoneNamed(name: string): Zone | undefined {
  if (/^(Etc\/)?(UTC|GMT)$/.test(name)) return UTC;
  const offset = /^(GMT|UTC)?[+-]/.test(name) ? readOffset(name) : undefined;
  if (offset !== undefined) return fixedZone(offset);
  const place = PLACES.get(name) ?? name;
  const zone = knownZones.get(place) ?? placeZone(place);
  if (zone) knownZones.set(place, zone);
  return zone;
}

export function fixedZone(offset: number): Zone {
  return offset === 0 ? UTC : { name: `GMT${writeOffset(offset, "")}`, offsetAt: () => offset };
}

/** `+0100`, or `+01:00` with a colon as the separator. */
export function writeOffset(offset: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(offset) / MINUTE);
  const digits = [Math.trunc(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
  return (offset < 0 ? "-" : "+") + digits.join(separator);
}

/** Reads `Z`, `GMT`, `+01`, `-0530` or `GMT+5:30`. */
export function readOffset(text: string): number | undefined {
  if (/^(Z|GMT|UTC)$/.test(text)) return 0;
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^(?:GMT|UTC)?([+-])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?$/.exec(text) ?? [];
  if (!sign || Number(hours) > 18 || Number(minutes) > 59) return undefined;
  return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000);
}

/** `EST` or `Eastern Standard Time`, in the locale's words. */
export function zoneLabel(zone: Zone, instant: number, length: "short" | "long", locale: string): string {
  if (zone === UTC) return length === "short" ? "GMT" : "Greenwich Mean Time";
  if (/^GMT[+-]/.test(zone.name)) {
    const offset = writeOffset(zone.offsetAt(instant), ":");
    return `GMT${length === "long" ? offset : offset.replace(/^(.)0/, "$1").replace(":00", "")}`;
  }
  return labelFrom(new Intl.DateTimeFormat(locale, { timeZone: zone.name, timeZoneName: length }), instant);
}

function placeZone(name: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  const ask = (instant: number): number => readOffset(labelFrom(format, instant)) ?? 0;
  // Intl is slow, and clocks seldom change: a day that starts and ends on one offset keeps it throughout.
  const atMidnights = new Map<number, number>();
  const atMidnight = (day: number): number => {
    const offset = atMidnights.get(day) ?? ask(day * DAY);
    if (atMidnights.size > 100_000) atMidnights.clear();
    atMidnights.set(day, offset);
    return offset;
  };
  return {
    name,
    offsetAt(instant): number {
      const day = Math.floor(instant / DAY);
      const offset = atMidnight(day);
      return offset === atMidnight(day + 1) ? offset : ask(instant);
    },
  };
}

function labelFrom(format: Intl.DateTimeFormat, instant: number): string {
  return format.formatToParts(withinReach(instant)).find(({ type }) => type === "timeZoneName")?.value ?? "";
}

/** Scripts can make any double into a date, and JavaScript's dates end 270,000 years from now. */
export function withinReach(instant: number): number {
  return Math.max(-8e15, Math.min(8e15, instant || 0));
}
