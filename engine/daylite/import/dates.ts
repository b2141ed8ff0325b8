import { UTC } from "../../fscript/foundation/time";
import { ISO_DATE, readIsoDate } from "../iso-date";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTH_LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "nb", "sv", "da"];
const TIME =
  /(?:[,\sT]|at|um|à|kl\.)*?(\d{1,2}):(\d\d)(?::(\d\d)(\.\d+)?)?\s?(?:([ap])\.?m\.?)?\s?(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
/** Spreadsheets count days from here. Only numbers from 1927 to 2119 are taken as such. */
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const LONGEST_DATE = 80;

/**
 * A date as people and spreadsheets write it, in a mock file's form. Undefined if it is none.
 * @param order For a date that is all numbers and does not start with its year.
 * @param latestYear What a two-digit year may mean at most.
 */
export function readDate(cell: string, order: DateOrder, latestYear: number): string | undefined {
  if (cell.length > LONGEST_DATE) return undefined;
  const text = cell.normalize("NFKC");
  if (/^[1-7]\d{4}([.,]\d+)?$/.test(text)) return fromSerial(Number(text.replace(",", ".")));
  const time = TIME.exec(text);
  const day = readDay(time ? text.slice(0, time.index) : text, order, latestYear);
  const iso = day && `${day}${time ? clockOf(time) : ""}`;
  return iso && ISO_DATE.test(iso) && readIsoDate(iso, UTC) !== undefined ? iso : undefined;
}

function fromSerial(days: number): string {
  const iso = new Date(SPREADSHEET_EPOCH + Math.round(days * 86_400) * 1000).toISOString();
  return iso.slice(0, Number.isInteger(days) ? 10 : 19);
}

function clockOf([
  ,
  hours = "",
  minutes = "",
  seconds = "00",
  fraction = "",
  half,
  offset = "",
]: RegExpExecArray): string {
  const hour =
    half && Number(hours) <= 12
      ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0)
      : Number(hours);
  const clock = `T${twoDigits(hour)}:${minutes}:${seconds}${fraction}${/^[a-z]/i.test(offset) ? "Z" : offset}`;
  return clock === "T00:00:00" ? "" : clock;
}

function readDay(text: string, order: DateOrder, latestYear: number): string | undefined {
  const numbers = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [first = "", second = "", third = ""] = numbers;
  // The last, since a weekday comes first and "mar" is Tuesday in French.
  const month = (text.match(/\p{L}{3,}/gu) ?? []).map(monthNamed).findLast((number) => number !== undefined);
  let parts: readonly string[];
  if (month && numbers.length === 2)
    parts = first.length === 4 ? [first, String(month), second] : [second, String(month), first];
  else if (month || numbers.length !== 3) return undefined;
  else if (first.length === 4 || (order === "ymd" && third.length === 2)) parts = numbers;
  // Only those who put the day first write dots.
  else parts = order === "mdy" && !text.includes(".") ? [third, first, second] : [third, second, first];
  const [year = "", ...rest] = parts;
  if (year.length !== 2 && year.length !== 4) return undefined;
  const fullYear = year.length === 4 ? year : latestYear - ((latestYear - Number(year)) % 100);
  return [fullYear, ...rest.map((part) => twoDigits(Number(part)))].join("-");
}

let monthNames: Map<string, number> | undefined;

function monthNamed(word: string): number | undefined {
  if (!monthNames) {
    monthNames = new Map([
      ["sept", 9],
      ["mrz", 3],
    ]);
    for (const language of MONTH_LANGUAGES) {
      for (const month of ["long", "short"] as const) {
        const format = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" });
        for (let index = 0; index < 12; index++) {
          monthNames.set(format.format(Date.UTC(2000, index)).toLowerCase().replace(".", ""), index + 1);
        }
      }
    }
  }
  return monthNames.get(word.toLowerCase());
}

function twoDigits(number: number): string {
  return String(number).padStart(2, "0");
}
