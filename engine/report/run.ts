import { DAYLITE_LIBRARY, objectContextOf } from "../daylite/library";
import { RunError, Runtime, type DebugHooks, type TraceEntry } from "../fscript/runtime";
import { FSString, fromJson } from "../fscript/values";
import { InputError, type FileProblem } from "../text/problem";
import type { Place } from "../text/source-file";
import { Observer, type Observation } from "./observation";
import { currentPlace, tracking } from "./place-tracker";
import { DEFAULT_URLS, type RunRequest } from "./request";
import { Globals, valuesOf, Variables } from "./variables";

/** Its code is a `RunError`'s, `unreadable-input`, or the one that the editor gives the same fault. */
export interface Failure extends FileProblem {
  /** The blocks, methods and tags that led to the place, innermost first. */
  readonly trace: readonly TraceEntry[];
  /** Set when a script read a name that nothing had set, such as an argument that was not sent. */
  readonly undefinedName?: string | undefined;
}

export type Outcome<Result> =
  | { readonly result: Result; readonly failure?: undefined }
  | { readonly result?: undefined; readonly failure: Failure };

/** Stops a run with a problem that is no run-time error, such as a fault in an included page's syntax. */
export class ProblemError extends RunError {
  constructor(readonly problem: FileProblem) {
    super("run-error", problem.message);
    this.place = { file: problem.file, span: problem.span };
  }
}

export function failureOf(problem: FileProblem): Failure {
  return { ...problem, severity: "error", trace: [] };
}

/** What a page or a bare script runs in: F-Script, the database, and the variables that a report starts with. */
export class ReportRun {
  readonly runtime: Runtime;
  readonly variables = new Variables();
  readonly observer: Observer | undefined;
  /** Compile scripts with these, so that events get their places and a debugger its stops. */
  readonly hooks: DebugHooks | undefined;
  private fallbackPlace: Place | undefined;

  constructor(readonly request: RunRequest) {
    const { scenario, limits, interrupted } = request;
    this.observer = request.observe ? new Observer() : undefined;
    this.hooks = request.observe ? tracking(request.hooks) : request.hooks;
    this.runtime = new Runtime({
      library: request.library ?? DAYLITE_LIBRARY,
      now: scenario.now,
      region: scenario.region,
      limits,
      interrupted,
      log: (text): void => {
        request.log?.(text);
        this.record({ kind: "log", text });
      },
    });

    const { reportScope } = this.variables;
    for (const [name, json] of scenario.variables) reportScope.set(name, fromJson(json));
    for (const [name, value] of request.variables ?? []) reportScope.set(name, value);
    for (const [name, text] of request.arguments ?? []) reportScope.set(name, FSString.of(text));
    const urls = request.urls ?? DEFAULT_URLS;
    for (const name of ["baseURL", "resources", "framework"] as const)
      reportScope.set(name, FSString.of(urls[name]));
    reportScope.set("objectContext", objectContextOf(scenario.database));
    reportScope.set("globals", new Globals(reportScope));
  }

  /** Runs report code, and turns what stops it into a failure. `place` is for those that have none. */
  attempt<Result>(place: Place, body: () => Result): Outcome<Result> {
    const { database } = this.request.scenario;
    const outerObserver = database.observer;
    this.fallbackPlace = place;
    if (this.observer) database.observer = (event): void => this.record(event);
    try {
      return { result: body() };
    } catch (error) {
      return { failure: explain(this.runtime.budget.explain(error), place) };
    } finally {
      database.observer = outerObserver;
    }
  }

  /** Undefined unless the request asked for it. */
  observation(): Observation | undefined {
    if (!this.observer) return undefined;
    const { segments, scripts, events, loopValues, truncated } = this.observer;
    const variables = new Map([...loopValues, ...valuesOf(this.variables.templateScope)]);
    return { segments, scripts, events, truncated, variables, globals: valuesOf(this.variables.reportScope) };
  }

  private record(happening: Parameters<Observer["event"]>[0]): void {
    const place = currentPlace() ?? this.fallbackPlace;
    if (place) this.observer?.event(happening, place);
  }
}

function explain(error: unknown, fallback: Place): Failure {
  if (error instanceof ProblemError) return { ...failureOf(error.problem), trace: error.trace };
  if (error instanceof InputError) {
    return failureOf({ ...error.place, code: "unreadable-input", severity: "error", message: error.message });
  }
  if (!(error instanceof RunError)) throw error;
  const { code, message, trace, undefinedName } = error;
  const { file, span } = error.place ?? fallback;
  return { code, severity: "error", message, file, span, trace, undefinedName };
}
