import { readFileSync } from "node:fs";
import path from "node:path";
import { withReferences } from "../../engine/text/character-references";

export type Blanks = Readonly<Record<string, string>>;

/**
 * Reads a page from `dist/templates` and fills in each `«blank»`. A line `«include name»` stands for a file
 * of `parts/`, and a line with `«column.…»` blanks is repeated for each column.
 */
export function fillTemplate(
  dist: string,
  name: string,
  blanks: Blanks,
  columns: readonly Blanks[] = [],
): string {
  const read = (file: string): string =>
    readFileSync(path.join(dist, "templates", `${file}.template`), "utf8").replaceAll("\r\n", "\n");
  const fill = (line: string, column: Blanks = {}): string =>
    line.replace(/«(column\.)?(\w+)»/g, (blank, ofColumn: string | undefined, key: string) => {
      const value = (ofColumn ? column : blanks)[key];
      if (value === undefined) throw new Error(`Nothing fills ${blank} in the template ${name}.`);
      return value;
    });
  return read(name)
    .replace(/^«include (\w+)»\n/gm, (_, part: string) => read(`parts/${part}`))
    .split("\n")
    .flatMap((line) => (line.includes("«column.") ? columns.map((column) => fill(line, column)) : fill(line)))
    .join("\n");
}

/** Text that stays text in a page: neither markup, nor a tag of either pair. */
export function asPageText(text: string): string {
  return withReferences(text, /[&<>"]|[[\]{}\\]/g);
}
