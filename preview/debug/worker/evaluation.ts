import { compileFragment, type CompiledScript, Workspace } from "../../../engine/fscript/compiler";
import { RunError, type Runtime, valueForKeyPath, type VariableScope } from "../../../engine/fscript/runtime";
import { BlockReturn, CaretReturn } from "../../../engine/fscript/runtime/returns";
import type { Cell, Held } from "../../../engine/fscript/runtime/workspace";
import { parseScript } from "../../../engine/fscript/syntax";
import { FSNumber, type Value } from "../../../engine/fscript/values";
import { SourceFile } from "../../../engine/text/source-file";
import { isKeyPath } from "../breakpoint-texts";
import { DebugRefusal } from "../messages";

/** Shows a frame's variables to a script as its top-level ones. Reads and writes go straight through. */
export class FrameWorkspace extends Workspace {
  constructor(private readonly scopes: readonly VariableScope[]) {
    super(undefined, () => scopes.flatMap((scope) => (scope.set ? scope.names() : [])));
  }

  override cell(name: string): Cell {
    if (name === "sys") return super.cell(name);
    const { scopes } = this;
    const owner = (): VariableScope | undefined => scopes.find((scope) => scope.get(name) !== undefined);
    return {
      get held(): Held | undefined {
        return owner()?.get(name);
      },
      set held(held) {
        const value = typeof held === "number" ? new FSNumber(held) : (held ?? null);
        // A new name goes to the first scope that can take one, which a block's locals cannot.
        for (const scope of [owner() ?? [], scopes].flat()) {
          scope.set?.(name, value);
          if (scope.get(name) !== undefined) return;
        }
      },
    };
  }
}

/** F-Script, or a key path as a tag has it. */
export class Expression {
  private readonly script: CompiledScript;
  private readonly keys: readonly string[];

  /** @throws DebugRefusal if it does not parse. */
  constructor(text: string) {
    const [code = "", ...keys] = isKeyPath(text) ? text.trim().split(".") : [text];
    const { script, problems } = parseScript(code);
    if (problems[0]) throw new DebugRefusal(problems[0].message);
    this.script = compileFragment(new SourceFile("", code), script);
    this.keys = keys;
  }

  /** @throws DebugRefusal if it fails. */
  valueIn(scopes: readonly VariableScope[], runtime: Runtime): Value {
    return aside(runtime, () =>
      valueForKeyPath(this.script.run(runtime, new FrameWorkspace(scopes)), this.keys, runtime),
    );
  }
}

/** Runs the author's code on a clock of its own, and keeps whatever it throws away from the stopped run. */
export function aside<Result>(runtime: Runtime, work: () => Result): Result {
  try {
    return runtime.budget.suspended(work);
  } catch (thrown) {
    if (thrown instanceof BlockReturn || thrown instanceof CaretReturn)
      throw new DebugRefusal("The debugger cannot make a stopped block or method return.");
    const error = runtime.budget.explain(thrown);
    throw error instanceof RunError ? new DebugRefusal(error.message) : error;
  }
}
