import type { Files } from "../files";
import { requireSizeWithin } from "../fscript/runtime";
import { parentOf } from "../paths";
import { chooseDelimiters, parseTemplate, type Delimiters, type TemplateProblem } from "../template";
import type { SourceFile } from "../text/source-file";
import { readTextFile, requireTextFile } from "../text/text-file";
import { findFile } from "../wrapper/names";
import type { Wrapper } from "../wrapper/wrapper";
import { compilePage } from "./compiler/nodes";
import type { Merge, Jump, Step } from "./merge";
import { ProblemError, type ReportRun } from "./run";

interface CompiledPage {
  readonly file: SourceFile;
  readonly problems: readonly TemplateProblem[];
  /** Undefined if a problem aborts the page. */
  readonly step: Step | undefined;
}

/** The latest text of the pages used last, so that following a link compiles nothing again. */
const compiled = new Map<string, CompiledPage>();
const PAGES_KEPT = 32;

/** Reads, compiles and runs the pages of one render. */
export class Pages {
  readonly filesRead = new Set<string>();
  private readonly files: Files;
  private readonly loaded = new Map<string, CompiledPage>();

  constructor(
    private readonly run: ReportRun,
    private readonly wrapper: Wrapper | undefined,
    /** Nothing outside it can be included. */
    private readonly folder: string,
  ) {
    const { files } = run.request;
    this.files = {
      list: (path): ReturnType<Files["list"]> => files.list(path),
      read: (path): ReturnType<Files["read"]> => {
        this.filesRead.add(path);
        return files.read(path);
      },
    };
  }

  merge(merge: Merge, path: string, delimiters?: Delimiters): Jump | undefined {
    const key = `${path}\n${delimiters?.open} ${delimiters?.close}`;
    let page = this.loaded.get(key);
    if (!page) {
      this.loaded.set(key, (page = this.load(path, delimiters)));
      const { file, problems } = page;
      const fault = problems.find((problem) => problem.aborts);
      if (fault) throw new ProblemError({ ...fault, file });
      for (const { code, span, message, severity } of problems) {
        if (severity === "error" || severity === "warning") merge.warn(code, { file, span }, message);
      }
    }
    return page.step?.(merge);
  }

  /** Beside the including file, or else from the top of the report. */
  findIncluded(name: string, from: SourceFile): string | undefined {
    const beside = `${parentOf(from.path).slice(this.folder.length)}/${name}`;
    return [beside, name]
      .map((relative) => findFile(this.files, this.folder, relative))
      .find((found) => found?.kind === "file")?.path;
  }

  private load(path: string, given: Delimiters | undefined): CompiledPage {
    const { request, hooks, runtime } = this.run;
    const { limits } = runtime.budget;
    const file = requireTextFile(this.files, path);
    requireSizeWithin(limits, file);
    const delimiters =
      given ?? request.delimiters ?? chooseDelimiters(file.text, () => this.otherPages(path));
    const { rulings = [], observe = false } = request;
    const key = JSON.stringify([path, delimiters, rulings, observe, limits.nesting]);
    const kept = request.hooks ? undefined : compiled.get(key);
    if (kept?.file.text === file.text) return kept;

    const options = { delimiters, rulings, nesting: limits.nesting };
    const { body, problems } = parseTemplate(file.text, { ...options, recover: false });
    const aborts = problems.some((problem) => problem.aborts);
    const step = aborts ? undefined : compilePage(body, { ...options, file, hooks, observe });
    const page = { file, problems, step };
    if (!request.hooks) keep(key, page);
    return page;
  }

  private *otherPages(path: string): Iterable<string> {
    for (const action of this.wrapper?.actions ?? []) {
      if (action.path !== undefined && action.path !== path)
        yield readTextFile(this.files, action.path)?.text ?? "";
    }
  }
}

function keep(key: string, page: CompiledPage): void {
  compiled.delete(key);
  compiled.set(key, page);
  const [oldest] = compiled.keys();
  if (compiled.size > PAGES_KEPT && oldest !== undefined) compiled.delete(oldest);
}
