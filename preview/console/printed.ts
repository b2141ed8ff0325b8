import type { Format } from "../../engine/console/formats/names";
import { formatStructure, ScriptResult } from "../../engine/console/result";
import { VOID_OBJECT } from "../../engine/fscript/values";
import type { Outcome } from "../../engine/report";
import type { Place } from "../../engine/text/source-file";
import type { ConsoleSession } from "./session";

/** A result as the command line gives it. */
export interface Printed {
  readonly output: string;
  /** As an assignment or a loop answers. */
  readonly isVoid: boolean;
  /** What it holds under `kosmicError`. */
  readonly errors: readonly string[];
  /** The files that it names under `kosmicFile`. */
  readonly files: readonly string[];
}

export function runAndPrint(session: ConsoleSession, script: Place, format: Format): Outcome<Printed> {
  const { runtime } = session.run;
  return session.evaluate(script, (answer) => {
    const isVoid = answer === VOID_OBJECT;
    const printed = format === "print" ? `${runtime.printString(answer)}\n` : undefined;
    runtime.budget.checkOutput(printed?.length ?? 0);
    // A large value that shows no application key need not be taken apart as well.
    if (printed !== undefined && !/kosmic/i.test(printed))
      return { output: printed, isVoid, errors: [], files: [] };
    const result = new ScriptResult(answer, runtime);
    const output = format === "print" ? (printed ?? "") : formatStructure(result.structure, format);
    runtime.budget.checkOutput(output.length);
    return {
      output,
      isVoid,
      errors: result.errors,
      files: result.filePaths.map((path) => session.files.offered(path)),
    };
  });
}
