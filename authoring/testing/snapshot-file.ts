// A scenario's pages, stored as text that reads well in a diff:
//
//   dlreport snapshot 1
//
//   == people?keywordID=3
//   | <h1>People</h1>
//
// Each line of a page is marked, so that no page's text can be taken for a heading.
import type { Files } from "../../engine/files";
import { joinPath } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import type { SourceFile } from "../../engine/text/source-file";
import { findFile } from "../../engine/wrapper/names";

export const SNAPSHOT_EXTENSION = ".snap";
const FOLDER = "snapshots";
const VERSION = 1;

/** Pages' text by their labels. */
export type Snapshot = ReadonlyMap<string, string>;

export function snapshotPath(files: Files, wrapperFolder: string, scenario: string): string {
  const folder = findFile(files, wrapperFolder, FOLDER)?.path ?? joinPath(wrapperFolder, FOLDER);
  const name = scenario + SNAPSHOT_EXTENSION;
  return findFile(files, folder, name)?.path ?? joinPath(folder, name);
}

/** Line endings depend on the checkout, and editors trim the ends of lines, so neither is compared. */
export function comparable(html: string): string {
  return html
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join("\n");
}

export function writeSnapshot(pages: Snapshot): string {
  const sections = [...pages].map(([label, text]) =>
    [`== ${label}`, ...text.split("\n").map((line) => `| ${line}`.trimEnd())].join("\n"),
  );
  return `${[`dlreport snapshot ${VERSION}`, ...sections].join("\n\n")}\n`;
}

/** @throws InputError */
export function readSnapshot(file: SourceFile): Snapshot {
  const fault = (line: number, message: string): InputError =>
    new InputError(message, { file, span: file.lineSpan(line) });
  const damaged = (line: number): InputError =>
    fault(line, "This line does not belong in a snapshot. Updating the snapshots writes the file anew.");
  const version = snapshotVersion(file);
  if (version === undefined) throw damaged(0);
  if (version !== VERSION)
    throw fault(
      0,
      `This snapshot is in format ${version}. This version of dlreport reads format ${VERSION}.`,
    );

  const pages = new Map<string, string[]>();
  let lines: string[] | undefined;
  for (const [number, line] of comparable(file.text).split("\n").entries()) {
    if (line.startsWith("== ")) pages.set(line.slice(3), (lines = []));
    else if (lines && /^\|( |$)/.test(line)) lines.push(line.slice(2));
    else if (number > 0 && line !== "") throw damaged(number);
  }
  return new Map([...pages].map(([label, page]) => [label, page.join("\n")]));
}

function snapshotVersion({ text }: SourceFile): number | undefined {
  const digits = /^dlreport snapshot (\d+)\b/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
