import type { Runtime } from "../fscript/runtime";
import type { Value } from "../fscript/values";
import type { FileProblem } from "../text/problem";
import type { Place } from "../text/source-file";
import type { Observer } from "./observation";
import { Output } from "./output";
import type { Pages } from "./pages";
import type { ReportRun } from "./run";
import type { Variable, Variables } from "./variables";

/** Why a step ended before its end. */
export type Jump = "break" | "continue" | "omit";
/** A compiled piece of a page. */
export type Step = (merge: Merge) => Jump | undefined;
export type Procedure = (merge: Merge, values: readonly Value[], call: Place) => Jump | undefined;

const MOST_WARNINGS = 1000;

/** The state of one page being merged, shared with the pages that it includes. */
export class Merge {
  readonly runtime: Runtime;
  readonly variables: Variables;
  readonly warnings: FileProblem[] = [];
  readonly procedures = new Map<string, Procedure>();
  output: Output;
  /** Undefined while the inside of a nested tag is rendered, since that is not the page's output. */
  mapper: Observer | undefined;
  /** How many loops `break` could leave. */
  loops = 0;
  /** Inside a procedure, the values that its parameters and `setlocal` names hide. */
  hidden: Map<Variable, Value | undefined> | undefined;
  // Set by `option`, in lower case.
  failedLookupResult = "key";
  nilLookupResult = "nil";
  recursiveLookups = 0;
  /** False until an option changes how keys are looked up. */
  hasLookupOptions = false;
  private readonly warned = new Set<string>();

  constructor(
    readonly run: ReportRun,
    readonly pages: Pages,
  ) {
    this.runtime = run.runtime;
    this.variables = run.variables;
    this.mapper = run.observer;
    this.output = new Output(run.runtime.budget);
  }

  /** Once for each place, however often it runs. */
  warn(code: string, { file, span }: Place, message: string): void {
    const key = `${code} ${span.start} ${file.path}`;
    if (this.warned.has(key) || this.warned.size >= MOST_WARNINGS) return;
    this.warned.add(key);
    this.warnings.push({ code, severity: "warning", message, file, span });
  }

  /** What a step prints, kept out of the page. */
  capture(step: Step): string {
    const { output, mapper } = this;
    this.output = new Output(this.runtime.budget);
    this.mapper = undefined;
    try {
      step(this);
      return this.output.text;
    } finally {
      this.output = output;
      this.mapper = mapper;
    }
  }
}
