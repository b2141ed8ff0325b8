import { ScriptResult } from "../../engine/console/result";
import type { ChosenScript } from "../../engine/console/script-at";
import { UnknownScenarioError } from "../../engine/daylite/scenario";
import type { Value } from "../../engine/fscript/values";
import { failureOf, type Outcome, variablesAt } from "../../engine/report";
import { InputError } from "../../engine/text/problem";
import { SourceFile } from "../../engine/text/source-file";
import { actionsOfPage } from "../../engine/wrapper/wrapper";
import { plainFailure } from "../inspection/plain-failure";
import { eventRows } from "../inspection/run-events";
import type { Failure } from "../protocol/failure";
import type { Argument } from "../protocol/panel-messages";
import { findArguments } from "../render/find-arguments";
import type { Situation } from "../render/job";
import { MockData } from "../render/mock-data";
import { Stage } from "../render/stage";
import type { Call } from "../supervision/calls";
import { KeptResult } from "./kept-result";
import type { RunReport, View, ViewRequest } from "./protocol";
import { type InputFiles, RunFiles } from "./run-files";
import { ConsoleSession } from "./session";

export interface Order extends ChosenScript {
  readonly run: number;
  readonly situation: Situation;
  readonly path: string;
  /** By action: those with which the preview last showed it. */
  readonly arguments: ReadonlyMap<string, readonly Argument[]>;
  readonly inputs: InputFiles;
  /** The run's own folder. */
  readonly scratch: string;
}

/** What the result pane asks of its worker. A run's writes to the database last until the next run. */
export class ConsoleService {
  readonly #data = new MockData();
  readonly #results = new Map<number, KeptResult>();
  #latest: KeptResult | undefined;

  run(order: Order, call: Call): RunReport {
    this.#latest?.detach();
    this.#latest = undefined;
    try {
      const stage = new Stage(order.situation, this.#data, call);
      return { ...this.#runOn(stage, order), scenario: stage.scenario.name };
    } catch (error) {
      return failedReport(loadingFailure(error));
    }
  }

  view(request: ViewRequest): View | undefined {
    return this.#results.get(request.run)?.view(request);
  }

  text(request: ViewRequest): string | undefined {
    return this.#results.get(request.run)?.text(request);
  }

  forget(run: number): void {
    this.#results.delete(run);
  }

  #runOn(stage: Stage, order: Order): RunReport {
    const variables = pageVariables(stage, order);
    if (variables.failure) {
      return failedReport({ ...plainFailure(variables.failure), title: "The page fails before this script" });
    }
    const files = new RunFiles(order.scratch, order.inputs);
    const session = new ConsoleSession(
      { ...stage.request, variables: variables.result, observe: true },
      files,
    );
    const file = new SourceFile(order.path, order.text);
    const started = performance.now();
    const earlier = order.before && session.evaluate({ file, span: order.before }, () => undefined).failure;
    const { result, failure } = earlier
      ? { result: undefined, failure: earlier }
      : session.evaluate({ file, span: order.span }, (answer) => this.#keep(answer, order.run, session));
    const ms = performance.now() - started;
    files.close();
    files.dropAllBut(result?.files ?? []);
    const log = eventRows(session.run.observation()?.events ?? []);
    return { files: [], ...result, failure: failure && plainFailure(failure), ms, log };
  }

  #keep(
    answer: Value,
    run: number,
    session: ConsoleSession,
  ): Pick<RunReport, "files" | "name" | "hasErrors"> {
    const { runtime } = session.run;
    const result = new ScriptResult(answer, runtime);
    const files = result.filePaths.map((path) => session.files.offered(path));
    this.#latest = new KeptResult(result, runtime.printString(answer), session.variables, runtime);
    this.#results.set(run, this.#latest);
    return { files, name: result.name, hasErrors: result.errors.length > 0 };
  }
}

/** Links are only followed to find arguments, so any address will do. */
const ROOT = "http://report.invalid";

/** What the script would see in its page. A page that needs arguments gets those that its preview would. */
function pageVariables(stage: Stage, order: Order): Outcome<Map<string, Value>> {
  const { path, pageOffset } = order;
  if (pageOffset === undefined) return { result: new Map() };
  const action = actionsOfPage(stage.wrapper, path)[0]?.name.text;
  const found =
    action === undefined ? [] : (order.arguments.get(action) ?? findArguments(stage, ROOT, action));
  const sent = new Map(found.map(({ name, value }) => [name, value]));
  return variablesAt({ ...stage.request, arguments: sent }, path, pageOffset);
}

function loadingFailure(error: unknown): Failure {
  if (error instanceof UnknownScenarioError) return { title: "No such scenario", message: error.message };
  if (!(error instanceof InputError)) throw error;
  return plainFailure(
    failureOf({ ...error.place, message: error.message, code: "unreadable-input", severity: "error" }),
  );
}

function failedReport(failure: Failure): RunReport {
  return { failure, ms: 0, files: [], log: [] };
}
