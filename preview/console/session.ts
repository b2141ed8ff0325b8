import { CONSOLE_LIBRARY } from "../../engine/console/library";
import { handFiles } from "../../engine/console/script-files";
import type { Workspace } from "../../engine/fscript/compiler";
import { FSString, type Value } from "../../engine/fscript/values";
import { type Outcome, ReportRun, type RunRequest, runScript, workspaceOf } from "../../engine/report";
import type { Place } from "../../engine/text/source-file";
import type { RunFiles } from "./run-files";

/** Scripts that share their variables, database and files: one run of `eval` or of the pane, or a whole REPL. */
export class ConsoleSession {
  readonly run: ReportRun;
  readonly workspace: Workspace;

  constructor(
    request: RunRequest,
    readonly files: RunFiles,
  ) {
    const paths = Array.from(files.paths, ([name, path]) => [name, FSString.of(path)] as const);
    const variables = new Map([...(request.variables ?? []), ...paths]);
    this.run = new ReportRun({ ...request, variables, library: CONSOLE_LIBRARY });
    this.workspace = workspaceOf(this.run);
    handFiles(this.run.runtime, files);
  }

  /** Those that its scripts have set. */
  get variables(): Map<string, Value> {
    const { workspace } = this;
    const own = workspace.names().filter((name) => !workspace.isInherited(name));
    return new Map(own.map((name) => [name, workspace.get(name) ?? null]));
  }

  /** Runs a script, then `read` on its answer. Both are held to the limits, and either may fail. */
  evaluate<Result>(script: Place, read: (answer: Value) => Result): Outcome<Result> {
    this.run.runtime.budget.restart();
    const { result = null, failure } = runScript(this.run, script, this.workspace);
    return failure ? { failure } : this.run.attempt(script, () => read(result));
  }
}
