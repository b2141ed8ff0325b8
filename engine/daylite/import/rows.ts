import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../../text/problem";
import type { Place, SourceFile } from "../../text/source-file";
import { startOf } from "../../text/text-file";

export interface Row {
  /** Trimmed, with `\n` for every line break. */
  readonly cells: readonly string[];
  /** Where the row starts, counted from 0. */
  readonly line: number;
}

export interface Sheet {
  readonly file: SourceFile;
  readonly delimiter: string;
  readonly header: Row;
  readonly rows: readonly Row[];
  /** A last row that sums up the others, and is not among them. */
  readonly totalRow?: Row;
}

const DELIMITERS = [",", "\t", ";", "|"];
/** How many rows, such as a title and a date, may stand above the header. */
const MOST_ROWS_ABOVE = 20;
const ROWS_TO_JUDGE_BY = 60;
const LONGEST_USUAL_ROW = 2000;
const TOTALS = /^((grand )?totals?|sum|summe|gesamt):?$/i;

export function placeOf(file: SourceFile, { line }: Pick<Row, "line">): Place {
  return { file, span: file.lineSpan(line) };
}

/**
 * Finds the delimiter and the header of a table as a spreadsheet saves it.
 * @param isKnown Whether a cell names a key.
 */
export function readSheet(file: SourceFile, isKnown: (header: string) => boolean): Sheet {
  refuseBinary(file);
  // Excel's own way of naming the delimiter.
  const [declaration = "", declared] = /^"?sep=(.)"?(?=[\r\n])/i.exec(file.text) ?? [];
  const text = file.text
    .slice(declaration.length)
    .replace(/\r\n?/g, "\n")
    .replace(/\p{Cc}(?<![\t\n])$/u, "");
  const guesses = (declared ? [declared] : DELIMITERS).flatMap((delimiter) => {
    const header = headerAmong(parseRows(text, delimiter, ROWS_TO_JUDGE_BY).rows, isKnown);
    return header ? { delimiter, ...header } : [];
  });
  const [best] = guesses.sort((a, b) => b.known - a.known || b.width - a.width);
  const delimiter = best?.delimiter ?? ",";
  const { rows, brokenLine } = parseRows(text, delimiter);
  if (brokenLine !== undefined) {
    throw new InputError("A quote in this row is never closed.", placeOf(file, { line: brokenLine }));
  }
  if (!best) throw new InputError("The file has no rows.", startOf(file.path));
  const header = best.row;
  const isHeaderAgain = ({ cells }: Row): boolean =>
    cells.every((cell, index) => cell === header.cells[index]);
  const below = rows.filter((row) => row.line > header.line && !(best.known > 1 && isHeaderAgain(row)));
  const overlong = below.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
  if (overlong) {
    const counts = `This row has ${overlong.cells.length} cells, and the header has ${header.cells.length}.`;
    throw new InputError(
      `${counts} Does a cell hold an unquoted ${JSON.stringify(delimiter)}?`,
      placeOf(file, overlong),
    );
  }
  const hasTotals = below.length > 1 && TOTALS.test(below.at(-1)?.cells.find(Boolean) ?? "");
  const totalRow = hasTotals ? below.pop() : undefined;
  return { file, delimiter, header, rows: below, totalRow };
}

function refuseBinary({ path, text }: SourceFile): void {
  if (text.startsWith("PK\u0003\u0004") || text.slice(0, 4096).includes("\0")) {
    throw new InputError("This is not a text file. In the spreadsheet, export it as CSV.", startOf(path));
  }
}

/** Empty rows are left out. */
function parseRows(text: string, delimiter: string, most?: number): { rows: Row[]; brokenLine?: number } {
  const rows: Row[] = [];
  let line = 0;
  const onRecord = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map((cell) => cell.trim().normalize());
    if (cells.some(Boolean)) rows.push({ cells, line });
    line = lines;
    return null;
  };
  try {
    const lenient = { relax_quotes: true, relax_column_count: true, ltrim: delimiter !== "\t" };
    parse(most ? text.slice(0, most * LONGEST_USUAL_ROW) : text, {
      delimiter,
      record_delimiter: "\n",
      on_record: onRecord,
      ...lenient,
    });
    return { rows: rows.slice(0, most) };
  } catch (error) {
    if (error instanceof CsvError) return { rows: rows.slice(0, most), brokenLine: line };
    throw error;
  }
}

/** The row that names the most keys. Failing that, the first that is nearly as wide as the table. */
function headerAmong(
  rows: readonly Row[],
  isKnown: (header: string) => boolean,
): { row: Row; known: number; width: number } | undefined {
  const scored = rows.map((row) => ({
    row,
    known: new Set(row.cells.filter(isKnown)).size,
    width: row.cells.filter(Boolean).length,
  }));
  const usualWidth = scored.map(({ width }) => width).sort((a, b) => a - b)[scored.length >> 1] ?? 0;
  const wideEnough = scored.slice(0, MOST_ROWS_ABOVE + 1).filter(({ width }) => width > usualWidth / 2);
  return wideEnough.sort((a, b) => b.known - a.known)[0];
}
