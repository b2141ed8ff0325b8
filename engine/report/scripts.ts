import { compileFragment, compileScript, Workspace, type CompiledScript } from "../fscript/compiler";
import type { DebugHooks } from "../fscript/runtime";
import { parseScript, type Script } from "../fscript/syntax";
import type { Value } from "../fscript/values";
import type { Place, SourceFile } from "../text/source-file";
import { failureOf, type Outcome, type ReportRun } from "./run";

/**
 * Runs a bare script with `objectContext`. Give the same `workspace` again to keep its variables.
 * `span` is the script's place in the file; the whole file by default.
 */
export function runScript(
  run: ReportRun,
  { file, span = { start: 0, end: file.text.length } }: Pick<Place, "file"> & Partial<Place>,
  workspace?: Workspace,
): Outcome<Value> {
  const { script, problems } = parseScript(file.text, span, run.runtime.budget.limits);
  if (problems[0]) return { failure: failureOf({ ...problems[0], file }) };
  const place = { file, span };
  return run.attempt(place, () => execute(compileScript(file, script, run.hooks), run, place, workspace));
}

/** A workspace in which the report's variables are known. */
export function workspaceOf({ variables }: ReportRun): Workspace {
  return new Workspace(variables.lookUp, () => variables.names());
}

/** A script that a nested tag built is in no file, so its errors are shown at that tag. */
export function compileTagScript(
  script: Script,
  tag: Place,
  source: { readonly file: SourceFile; readonly isBuilt: boolean; readonly hooks: DebugHooks | undefined },
): (run: ReportRun) => Value {
  const { file, isBuilt, hooks } = source;
  const compiled = isBuilt ? compileFragment(file, script) : compileScript(file, script, hooks);
  return (run) => execute(compiled, run, tag);
}

function execute(script: CompiledScript, run: ReportRun, place: Place, workspace = workspaceOf(run)): Value {
  let result: Value | undefined;
  try {
    return (result = script.run(run.runtime, workspace));
  } finally {
    run.observer?.script(() => {
      const own = workspace.names().filter((name) => !workspace.isInherited(name));
      return { place, result, variables: new Map(own.map((name) => [name, workspace.get(name) ?? null])) };
    });
  }
}
