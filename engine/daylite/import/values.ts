import { InputError } from "../../text/problem";
import type { Place } from "../../text/source-file";
import type { Attribute } from "../model";
import { type Column, plainName } from "./columns";
import { type DateOrder, readDate } from "./dates";
import { type DecimalMark, readNumber } from "./numbers";
import { placeOf, type Row, type Sheet } from "./rows";

export interface Spelling {
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
}

/** The file can be read in two ways, and an option must say which. */
export class AmbiguityError extends InputError {
  constructor(
    message: string,
    place: Place,
    readonly option: keyof Spelling,
    /** What the value would be under each value of the option. */
    readonly readings: ReadonlyMap<string, string | number>,
  ) {
    super(message, place);
  }
}

const NO_VALUE = /^(-+|[–—]|#?n\/?a|null|nil|none|nan|\\N)$/i;
const YES = /^(1|true|yes|y|x|on|ja|oui|s[ií]|wahr|vrai|✓|✔)$/i;
const NO = /^(0|false|no|n|off|nein|nei|nej|nee|non|falsch|faux)$/i;
const PRIORITIES = new Map([
  [1, "Low"],
  [5, "Medium"],
  [9, "High"],
]);
/** A two-digit year may lie this far ahead, unless it is someone's birthday. */
const YEARS_AHEAD = 25;

/** Reads cells as the types of their keys. One spelling of dates and of numbers holds for a whole file. */
export class ValueReader {
  readonly remarks: string[] = [];
  private readonly dateOrder: DateOrder;
  private readonly decimal: DecimalMark;

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: readonly Column[],
    { dateOrder, decimal }: Spelling,
    private readonly thisYear: number,
  ) {
    this.dateOrder =
      dateOrder ?? this.choose("dateOrder", ["dmy", "mdy"], (cell, order) => readDate(cell, order, thisYear));
    // A file with commas between its cells comes from a place that writes a decimal point.
    this.decimal =
      decimal ??
      this.choose("decimal", ["point", "comma"], readNumber, sheet.delimiter === "," ? "point" : undefined);
  }

  /** Undefined for an empty cell. */
  read(row: Row, { header, index, destination: { key } }: Column): string | number | undefined {
    const cell = row.cells[index] ?? "";
    if (key.type === "string" || key.type === "json") return cell || undefined;
    if (cell === "" || NO_VALUE.test(cell)) return undefined;
    const value = this.typed(cell, key);
    if (value !== undefined) return value;
    const wanted =
      key.type === "flag" ? "yes or no" : key.name.endsWith("ID") ? "a whole number" : `a ${key.type}`;
    const message = `"${cell}" in the column "${header}" is not ${wanted}. Mend it, or rename the column to keep it as text.`;
    throw new InputError(message, placeOf(this.sheet.file, row));
  }

  private typed(cell: string, key: Attribute): string | number | undefined {
    if (key.type === "flag") return YES.test(cell) ? 1 : NO.test(cell) ? 0 : undefined;
    if (key.type === "date") {
      const isPast = /^(birthday|anniversary|createDate|modifyDate)$/.test(key.name);
      return readDate(cell, this.dateOrder, this.thisYear + (isPast ? 0 : YEARS_AHEAD));
    }
    const codes = key.codes ?? (key.name === "level" ? PRIORITIES : []);
    const number =
      readNumber(cell, this.decimal) ??
      [...codes].find(([, words]) => plainName(words) === plainName(cell))?.[0];
    return key.name.endsWith("ID") && !Number.isSafeInteger(number) ? undefined : number;
  }

  /** The first cell that only one spelling can read decides. Without one, any cell that reads both ways is ambiguous. */
  private choose<Choice extends string>(
    option: keyof Spelling,
    [first, second]: readonly [Choice, Choice],
    read: (cell: string, choice: Choice) => string | number | undefined,
    likely?: Choice,
  ): Choice {
    const type = option === "dateOrder" ? "date" : "number";
    const columns = this.columns.filter(({ destination }) => destination.key.type === type);
    let doubt: AmbiguityError | undefined;
    for (const row of this.sheet.rows) {
      for (const { index, header } of columns) {
        const cell = row.cells[index] ?? "";
        const [one, other] = [read(cell, first), read(cell, second)];
        if (one === other) continue;
        if (one === undefined || other === undefined) return one === undefined ? second : first;
        const what = option === "dateOrder" ? "Day and month are" : "The decimal mark is";
        const message = `${what} ambiguous: "${cell}" in the column "${header}" could be ${one} or ${other}.`;
        doubt ??= new AmbiguityError(
          message,
          placeOf(this.sheet.file, row),
          option,
          new Map([
            [first, one],
            [second, other],
          ]),
        );
      }
    }
    if (doubt && !likely) throw doubt;
    if (doubt && likely) this.remarks.push(`${doubt.message} It was read as ${doubt.readings.get(likely)}.`);
    return likely ?? first;
  }
}
