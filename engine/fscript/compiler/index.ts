import type { SourceFile } from "../../text/source-file";
import type { DebugHooks } from "../runtime/debug-hooks";
import { CaretReturn } from "../runtime/returns";
import type { Runtime } from "../runtime/runtime";
import type { Workspace } from "../runtime/workspace";
import type { Script } from "../syntax/tree";
import type { Value } from "../values";
import { compileStatements } from "./bodies";
import { Scope, type Unit } from "./context";
import { withDebugFrame } from "./debugging";
import { Frame } from "./frame";

export { Workspace } from "../runtime/workspace";

/** Holds nothing of any run, so it can be run again and again. */
export interface CompiledScript {
  /** @throws RunError */
  run(runtime: Runtime, workspace: Workspace): Value;
}

/** The script must have been parsed from `file` without a problem. */
export function compileScript(file: SourceFile, script: Script, hooks?: DebugHooks): CompiledScript {
  return compileUnit({ file, hasPlaces: true, hooks, cells: new Map() }, script);
}

/** For text that is in no file, so that its errors are shown where it is run from. */
export function compileFragment(text: SourceFile, script: Script): CompiledScript {
  return compileUnit({ file: text, hasPlaces: false, hooks: undefined, cells: new Map() }, script);
}

function compileUnit(unit: Unit, script: Script): CompiledScript {
  const scope = new Scope(unit);
  const code = withDebugFrame("script", scope, compileStatements(script.statements, scope, true));
  const names = [...unit.cells.keys()];
  const whole = scope.spot("script", script.span);
  return {
    run(runtime, workspace): Value {
      const cells = names.map((name) => workspace.cell(name));
      try {
        return code(new Frame(runtime, workspace, cells, [], undefined, undefined));
      } catch (thrown) {
        if (thrown instanceof CaretReturn && !thrown.home) return thrown.value;
        throw thrown instanceof RangeError ? whole.mark(thrown, runtime) : thrown;
      }
    },
  };
}
