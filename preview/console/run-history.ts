import path from "node:path";
import { DEFAULT_LIMITS } from "../../engine/fscript/runtime/limits";
import { SourceFile } from "../../engine/text/source-file";
import { linkTo } from "../inspection/source-link";
import { SupervisedWorker, WorkerFailure } from "../supervision/supervised-worker";
import type { RunEntry, RunReport, View, ViewRequest } from "./protocol";
import { removeScratch, scratchPath } from "./run-files";
import type { ConsoleService, Order } from "./service";

export type Submission = Omit<Order, "run" | "scratch">;

interface Run {
  entry: RunEntry;
  readonly scratch: string;
  readonly stopper: AbortController;
}

const RUNS_KEPT = 20;
const TITLE_LENGTH = 80;
/** A page may be searched for arguments and rendered before its script runs, each within the time limit. */
const watchdogMs = (seconds: number): number => (4 * seconds + 10) * 1000;
/** Room for the mock data and the history, besides what a script may use. */
const SPARE_MEMORY_MB = 1536;

/** The console's runs, and the worker that holds their results. */
export class RunHistory {
  private runs: Run[] = [];
  private lastId = 0;
  private worker: { readonly thread: SupervisedWorker<ConsoleService>; readonly memory: number } | undefined;

  constructor(
    private readonly dist: string,
    private readonly onChange: () => void,
  ) {}

  /** Newest first. */
  get entries(): RunEntry[] {
    return this.runs.map(({ entry }) => entry);
  }

  async run(submission: Submission): Promise<void> {
    const { text, span, situation } = submission;
    const title = text.slice(span.start, span.end).trim().slice(0, TITLE_LENGTH).replace(/\s+/g, " ");
    const link = linkTo({ file: new SourceFile(submission.path, text), span });
    const run: Run = {
      entry: { id: ++this.lastId, title, link },
      scratch: scratchPath(),
      stopper: new AbortController(),
    };
    this.drop(this.runs.splice(RUNS_KEPT - 1));
    this.runs.unshift(run);
    this.onChange();

    const { time, memory } = { ...DEFAULT_LIMITS, ...situation.settings.limits };
    const order = { ...submission, run: run.entry.id, scratch: run.scratch };
    const report = await this.threadWith(memory)
      .call("run", order, { signal: run.stopper.signal, watchdogMs: watchdogMs(time) })
      .catch((error: unknown): RunReport => ({
        failure: { title: "Stopped", message: workerMessage(error) },
        ms: 0,
        files: [],
        log: [],
      }));
    run.entry = { ...run.entry, report };
    // It may have been dropped meanwhile, before it had written its files.
    if (report.failure || !this.runs.includes(run)) removeScratch(run.scratch);
    this.onChange();
  }

  stop(): void {
    for (const { stopper } of this.runs) stopper.abort();
  }

  async view(request: ViewRequest): Promise<View> {
    try {
      const view = await this.worker?.thread.call("view", request);
      return view ?? { kind: "note", remark: "This result is no longer kept. Run the script again." };
    } catch (error) {
      return { kind: "note", remark: workerMessage(error) };
    }
  }

  /** The whole of a view. Undefined if the result is no longer kept. */
  async text(request: ViewRequest): Promise<string | undefined> {
    return this.worker?.thread.call("text", request).catch(() => undefined);
  }

  /** Ends the worker too, and removes every run's files. */
  async clear(): Promise<void> {
    const [thread, runs] = [this.worker?.thread, this.runs.splice(0)];
    this.worker = undefined;
    this.drop(runs);
    this.onChange();
    await thread?.close();
  }

  private drop(runs: readonly Run[]): void {
    for (const { entry, scratch } of runs) {
      removeScratch(scratch);
      this.worker?.thread.call("forget", entry.id).catch(() => undefined);
    }
  }

  /** A thread's memory is fixed when it starts, so a higher limit needs a new one. */
  private threadWith(memory: number): SupervisedWorker<ConsoleService> {
    if (!this.worker || this.worker.memory < memory) {
      void this.worker?.thread.close();
      const options = { memoryMb: memory + SPARE_MEMORY_MB };
      this.worker = { memory, thread: new SupervisedWorker(path.join(this.dist, "console.mjs"), options) };
    }
    return this.worker.thread;
  }
}

function workerMessage(error: unknown): string {
  if (error instanceof WorkerFailure) return error.message;
  throw error;
}
