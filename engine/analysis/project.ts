import type { Files } from "../files";
import { wrapperOf } from "../wrapper/names";
import { Cache } from "./cache";
import { checkFile, checkedPaths } from "./check";
import type { Diagnostic } from "./diagnostic";
import type { Page } from "./page";
import { Report, type Overrides } from "./report";

/**
 * Any number of reports. It reads only those that it is asked about, and after a change redoes only what read
 * the changed file: an answer that still holds is the very same object as before.
 */
export class Project {
  /** The problems of any file of a report, in the order of the text. The editor and `check` both show just these. */
  readonly problems: (path: string) => readonly Diagnostic[];
  private readonly cache: Cache;
  private readonly reports = new Map<string, Report>();

  constructor(
    files: Files,
    private readonly overrides: Overrides = {},
  ) {
    this.cache = new Cache(files);
    this.problems = this.cache.values((path) => checkFile(this.report(path), path));
  }

  /** Call it when a file or folder is edited, created or deleted. */
  changed(path: string): void {
    this.cache.changed(path);
  }

  /** The wrapper that is or holds `path`, or else that file alone. */
  report(path: string): Report {
    const root = wrapperOf(path) ?? path;
    let report = this.reports.get(root);
    if (!report) this.reports.set(root, (report = new Report(this.cache, root, this.overrides)));
    return report;
  }

  page(path: string): Page | undefined {
    return this.report(path).page(path);
  }

  /** The files of the report at `path` that can have problems, its configuration files among them. */
  checkedPaths(path: string): string[] {
    return checkedPaths(this.report(path));
  }
}
