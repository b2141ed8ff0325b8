import { instantOf, type Zone } from "../fscript/foundation/time";
import { daysInMonth } from "../fscript/foundation/time/wall-time";
import { fixedZone, readOffset } from "../fscript/foundation/time/zone";

export const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** `2026-03-02`, with a time and an offset if wanted. Without an offset it is a time in `zone`. */
export function readIsoDate(text: string, zone: Zone): number | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, fraction = 0] = match
    .slice(1, 8)
    .map((part) => Number(part || 0));
  const offset = match[8] ? readOffset(match[8]) : 0;
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!exists || hour > 23 || minute > 59 || second > 59 || offset === undefined) return undefined;
  const parts = { year, month, day, hour, minute, second, millisecond: Math.round(fraction * 1000) };
  return instantOf(parts, match[8] ? fixedZone(offset) : zone);
}
