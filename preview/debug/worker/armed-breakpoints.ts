import { type Runtime, summaryOf, type VariableScope } from "../../../engine/fscript/runtime";
import { FSNumber, NO, YES } from "../../../engine/fscript/values";
import type { Place, SourceFile } from "../../../engine/text/source-file";
import { hitTestOf, logPartsOf } from "../breakpoint-texts";
import { identityOf } from "../file-identity";
import { type Breakpoint, DebugRefusal } from "../messages";
import { aside, Expression } from "./evaluation";

/** Where a run has met a breakpoint. */
export interface Scene {
  readonly runtime: Runtime;
  readonly scopes: readonly VariableScope[];
  print(category: "console" | "stderr", text: () => string): void;
}

/** The breakpoints as a run meets them. */
export class ArmedBreakpoints {
  private all: readonly Breakpoint[] = [];
  private byFile = new WeakMap<SourceFile, Map<number, Breakpoint[]>>();
  private readonly hits = new Map<number, number>();
  private readonly expressions = new Map<string, Expression>();

  replace(breakpoints: readonly Breakpoint[]): void {
    this.all = breakpoints;
    this.byFile = new WeakMap();
    this.expressions.clear();
  }

  at({ file, span }: Place): readonly Breakpoint[] | undefined {
    let byOffset = this.byFile.get(file);
    if (!byOffset) this.byFile.set(file, (byOffset = this.index(file)));
    return byOffset.get(span.start);
  }

  /** Counts a hit and writes any log message. True if the run should stop. */
  meet({ id, condition, hitCondition, logMessage }: Breakpoint, scene: Scene): boolean {
    try {
      if (condition && !this.holds(condition, scene)) return false;
    } catch (error) {
      if (!(error instanceof DebugRefusal)) throw error;
      // Going on in silence would look as if the line were never reached.
      scene.print("stderr", () => `The breakpoint's condition "${condition}" failed. ${error.message}`);
      return !logMessage;
    }
    const hits = (this.hits.get(id) ?? 0) + 1;
    this.hits.set(id, hits);
    if (hitCondition && !hitTestOf(hitCondition)?.(hits)) return false;
    if (!logMessage) return true;
    scene.print("console", () =>
      logPartsOf(logMessage)
        .map(({ text, isScript }) => (isScript ? this.describe(text, scene) : text))
        .join(""),
    );
    return false;
  }

  /** Daylite's flags are numbers, so those count too. */
  private holds(condition: string, { scopes, runtime }: Scene): boolean {
    const value = this.expression(condition).valueIn(scopes, runtime);
    if (value instanceof FSNumber) return value.value !== 0;
    if (value === YES || value === NO || value === null) return value === YES;
    throw new DebugRefusal(`It must answer true or false, but it answered ${summaryOf(value)}.`);
  }

  private describe(script: string, { scopes, runtime }: Scene): string {
    try {
      const value = this.expression(script).valueIn(scopes, runtime);
      return value === null ? "nil" : aside(runtime, () => runtime.describe(value));
    } catch (error) {
      if (error instanceof DebugRefusal) return `<${error.message}>`;
      throw error;
    }
  }

  private expression(text: string): Expression {
    const expression = this.expressions.get(text) ?? new Expression(text);
    this.expressions.set(text, expression);
    return expression;
  }

  private index(file: SourceFile): Map<number, Breakpoint[]> {
    const identity = identityOf(file.path);
    const byOffset = new Map<number, Breakpoint[]>();
    for (const breakpoint of this.all.filter((each) => each.file === identity)) {
      const offset = file.offsetAt(breakpoint.position);
      byOffset.set(offset, [...(byOffset.get(offset) ?? []), breakpoint]);
    }
    return byOffset;
  }
}
