import { loadConfiguration } from "../../engine/analysis/configuration";
import { MockDataError, UnknownScenarioError } from "../../engine/daylite/scenario";
import { DayliteRecord } from "../../engine/daylite/store/record";
import { FSArray } from "../../engine/fscript/values";
import { failureOf, type Rendering, type RunRequest } from "../../engine/report";
import { InputError } from "../../engine/text/problem";
import { startOf } from "../../engine/text/text-file";
import { actionNamed } from "../../engine/wrapper/wrapper";
import { leftOut } from "../inspection/event-log";
import { plainFailure } from "../inspection/plain-failure";
import { eventRow, eventRows } from "../inspection/run-events";
import { linkTo } from "../inspection/source-link";
import { failedOutcome, type Job, type Outcome, type RunProblem } from "./job";
import type { Stage } from "./stage";
import { TracedRun } from "./traced-run";

/** What only running can find. The language server reports the rest already. */
const RUN_TIME_CODES = [
  "run-error",
  "preview-gap",
  "limit-exceeded",
  "printed-own-name",
  "zero-step",
  "unknown-procedure",
];
const MOST_LISTED_WRITES = 100;

export function runJob(
  job: Job,
  stage: Stage,
  more?: Partial<RunRequest>,
): { outcome: Outcome; traced?: TracedRun } {
  const { database, name: scenario } = stage.scenario;
  const mark = database.mark();
  const started = performance.now();
  const rendering = stage.render(job.address, { observe: true, ...more });
  const ms = performance.now() - started;
  const { output = "", failure, observation } = rendering;
  const traced = job.asPage && observation ? new TracedRun(output, observation, stage.request) : undefined;
  const events = observation?.events ?? [];
  const changes = failure ? [] : database.changesSince(mark);
  const count = changes.filter(({ implied }) => !implied).length;
  const rows = events
    .filter(({ kind }) => kind === "write")
    .slice(0, MOST_LISTED_WRITES)
    .map(eventRow);
  const path = actionNamed(stage.wrapper, job.address.action)?.path;
  const warnings = problemsOf(rendering).filter(({ severity }) => severity !== "error");
  const outcome: Outcome = {
    html: output,
    stamped: failure ? undefined : traced?.page.stamped(),
    failure: failure && plainFailure(failure),
    arguments: [...rendering.arguments].map(([name, value]) => ({ name, value })),
    page: path === undefined ? undefined : linkTo(startOf(path)),
    problems: problemsOf(rendering),
    log: [
      ...eventRows(events),
      ...warnings.map(({ message, link }) => ({ kind: "warning" as const, text: message, link })),
    ],
    ms,
    inspection: traced && { run: job.run, ...traced.values.inspection },
    changes,
    written: { count, rows: [...rows, ...leftOut(count - rows.length)] },
    unfit: stage.unfit,
    filesRead: [...stage.scenario.filesRead, ...rendering.filesRead],
    scenario,
    picked: stage.wrapper.isPrintLayout ? recordsGiven(stage, rendering) : undefined,
  };
  return { outcome, traced };
}

/** The outcome of a job whose files or mock data could not be loaded. */
export function unstagedOutcome(job: Job, error: unknown): Outcome {
  if (error instanceof UnknownScenarioError) {
    return failedOutcome(job, { title: "No such scenario", message: error.message });
  }
  if (!(error instanceof InputError)) throw error;
  const { place, message } = error;
  const failure = plainFailure(failureOf({ ...place, message, code: "unreadable-input", severity: "error" }));
  const filesRead = error instanceof MockDataError ? error.filesRead : [];
  return { ...failedOutcome(job, failure), filesRead: [place.file.path, ...filesRead] };
}

function problemsOf({ failure, warnings }: Rendering): RunProblem[] {
  return [...(failure ? [failure] : []), ...warnings]
    .filter(({ code }) => RUN_TIME_CODES.includes(code))
    .map(({ code, severity, message, ...place }) => ({ code, severity, message, link: linkTo(place) }));
}

function recordsGiven({ request, wrapper }: Stage, { observation }: Rendering): number[] {
  const records = observation?.globals.get(loadConfiguration(request.files, wrapper.folder).recordsVariable);
  const items = records instanceof FSArray ? records.items : [];
  return items.flatMap((item) => (item instanceof DayliteRecord ? [item.id] : []));
}
