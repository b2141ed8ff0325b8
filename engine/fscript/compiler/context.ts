import type { Place, SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { DebugHooks } from "../runtime/debug-hooks";
import { RunError } from "../runtime/errors";
import type { Runtime } from "../runtime/runtime";

/** What all parts of one script share while it is compiled. */
export interface Unit {
  readonly file: SourceFile;
  /** False for text that a script put together, whose errors are shown where it is called. */
  readonly hasPlaces: boolean;
  readonly hooks: DebugHooks | undefined;
  /** The index of each top-level variable's cell. */
  readonly cells: Map<string, number>;
}

/** The names that are visible at one point of a script. */
export class Scope {
  constructor(
    readonly unit: Unit,
    readonly locals: readonly string[] = [],
    readonly parent?: Scope,
    readonly isInMethod = false,
  ) {}

  nested(locals: readonly string[]): Scope {
    return new Scope(this.unit, locals, this, this.isInMethod);
  }

  findLocal(name: string): { readonly levels: number; readonly index: number } | undefined {
    const index = this.locals.indexOf(name);
    if (index >= 0) return { levels: 0, index };
    const outer = this.parent?.findLocal(name);
    return outer && { levels: outer.levels + 1, index: outer.index };
  }

  isTopLevel(name: string): boolean {
    return !this.isInMethod && !this.findLocal(name);
  }

  allLocals(): string[] {
    return [...this.locals, ...(this.parent?.allLocals() ?? [])];
  }

  cellOf(name: string): number {
    const { cells } = this.unit;
    const index = cells.get(name) ?? cells.size;
    cells.set(name, index);
    return index;
  }

  spot(label: string, span: Span): Spot {
    return new Spot(label, this.unit.hasPlaces ? { file: this.unit.file, span } : undefined);
  }
}

/** A point of a script that an error can start at or pass through. */
export class Spot {
  constructor(
    private readonly label: string,
    private readonly place: Place | undefined,
  ) {}

  /** What to throw on in place of `thrown`. */
  mark(thrown: unknown, runtime: Runtime): unknown {
    const error = runtime.budget.explain(thrown);
    return error instanceof RunError && this.place ? error.passedThrough(this.label, this.place) : error;
  }

  /** Gives this place to whatever `action` throws. Too slow for the commonest paths, which use `mark`. */
  run<T>(runtime: Runtime, action: () => T): T {
    try {
      return action();
    } catch (thrown) {
      throw this.mark(thrown, runtime);
    }
  }
}
