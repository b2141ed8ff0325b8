// A scenario's pages, stored as text that reads well in a diff. docs/shipping.md defines the format.
//
//   dlreport snapshot 1
//   pages-per-action: 20
//
//   == people?keywordID=3
//   | <h1>People</h1>
//
// Each line of a page is marked, so that no page's text can be taken for a heading.
import type { Files } from "../../engine/files";
import { joinPath } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import type { SourceFile } from "../../engine/text/source-file";
import { readTextFile } from "../../engine/text/text-file";
import { findFile } from "../../engine/wrapper/names";

export const SNAPSHOT_EXTENSION = ".snap";
const FOLDER = "snapshots";
const VERSION = 1;

export interface Snapshot {
  /** The bound that the pages were found under. Under another, a later run would find other pages. */
  readonly pagesPerAction: number | undefined;
  /** Pages' text by their labels. */
  readonly pages: ReadonlyMap<string, string>;
}

export function snapshotPath(files: Files, wrapperFolder: string, scenario: string): string {
  const folder = findFile(files, wrapperFolder, FOLDER)?.path ?? joinPath(wrapperFolder, FOLDER);
  const name = scenario + SNAPSHOT_EXTENSION;
  return findFile(files, folder, name)?.path ?? joinPath(folder, name);
}

/**
 * A page as a snapshot can hold it. Line endings depend on the checkout, editors trim the ends of lines,
 * UTF-8 has no half of a surrogate pair, and a null makes Git take a file for binary.
 */
export function comparable(html: string): string {
  return html
    .replace(/[\p{Cs}\0]/gu, "\ufffd")
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join("\n");
}

/** Pages go in the order of their labels, so that moving a link does not move its page. */
export function writeSnapshot({ pagesPerAction, pages }: Snapshot): string {
  const bound = pagesPerAction === undefined ? "" : `\npages-per-action: ${pagesPerAction}`;
  const sections = [...pages]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([label, text]) => [`== ${label}`, ...text.split("\n").map((line) => `| ${line}`.trimEnd())]);
  const head = `dlreport snapshot ${VERSION}${bound}`;
  return `${[head, ...sections.map((lines) => lines.join("\n"))].join("\n\n")}\n`;
}

/**
 * What is stored at `path`, if anything. A damaged file counts as none when it is about to be replaced.
 * @throws InputError, and always for a later version's file, which must be neither read nor replaced.
 */
export function loadSnapshot(files: Files, path: string, isReplacing: boolean): Snapshot | undefined {
  const file = readTextFile(files, path);
  if (!file) return undefined;
  const version = Number(/^dlreport snapshot (\d+)/.exec(file.text)?.[1]);
  if (version > VERSION) {
    const message = `This snapshot is in format ${version}, which needs a later version of dlreport.`;
    throw new InputError(message, { file, span: file.lineSpan(0) });
  }
  try {
    return readSnapshot(file);
  } catch (error) {
    if (isReplacing && error instanceof InputError) return undefined;
    throw error;
  }
}

function readSnapshot(file: SourceFile): Snapshot {
  const damaged = (line: number): InputError =>
    new InputError("This line does not belong in a snapshot. Updating the snapshots writes the file anew.", {
      file,
      span: file.lineSpan(line),
    });
  const [heading, ...rest] = comparable(file.text).split("\n");
  if (heading !== `dlreport snapshot ${VERSION}`) throw damaged(0);

  const pages = new Map<string, string[]>();
  let pagesPerAction: number | undefined;
  let page: string[] | undefined;
  for (const [index, line] of rest.entries()) {
    const [, field, value = ""] = (page ? null : /^([a-z-]+): (.*)/.exec(line)) ?? [];
    if (line.startsWith("== ") && !pages.has(line.slice(3))) pages.set(line.slice(3), (page = []));
    else if (page && /^\|( |$)/.test(line)) page.push(line.slice(2));
    else if (field === "pages-per-action" && /^[1-9]\d*$/.test(value)) pagesPerAction = Number(value);
    // Other fields are passed over, so that a later version can add some without a new format.
    else if (field === undefined ? line !== "" : field === "pages-per-action") throw damaged(index + 1);
  }
  return { pagesPerAction, pages: new Map([...pages].map(([label, lines]) => [label, lines.join("\n")])) };
}
