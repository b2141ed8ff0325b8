import { isScriptName, type Page, type Project, type Report } from "../analysis";
import { BRACKETS, type Delimiters, tagAt } from "../template";
import type { TextFile } from "../text/text-file";
import { findFile, isPageName } from "../wrapper/names";
import type { Plist } from "../wrapper/plist/read-plist";

/** Any file of a report. */
export interface Source {
  readonly report: Report;
  readonly file: TextFile;
  /** Only a page or a `.fscript` file has one. */
  readonly page: Page | undefined;
}

export interface Cursor extends Source {
  readonly offset: number;
}

export function sourceOf(project: Project, path: string): Source | undefined {
  const report = project.report(path);
  const file = report.text(path);
  // A page that is no action yet is helped like one, though it is not checked.
  const isPage = isPageName(path) || isScriptName(path) || report.templates().includes(path);
  return file && { report, file, page: isPage ? report.page(path) : undefined };
}

/** In a page, and outside every tag. */
export function isInMarkup({ page, offset }: Cursor): boolean {
  return page?.template !== undefined && tagAt(page.template, offset) === undefined;
}

/** Undefined unless the file is the report's `Info.plist`. */
export function plistOf({ report, file }: Source): Plist | undefined {
  const plist = report.wrapper()?.plist;
  return plist?.file.path === file.path ? plist : undefined;
}

export function delimitersOf({ page }: Source): Delimiters {
  return page?.template?.delimiters ?? BRACKETS;
}

/** The file that `Filename` or a `resources` link means by `name`. */
export function fileNamed(report: Report, name: string): string | undefined {
  const found = findFile(report.files, report.folder, name);
  return found?.kind === "file" ? found.path : undefined;
}
