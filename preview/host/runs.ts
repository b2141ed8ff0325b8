import { EventEmitter } from "node:events";
import path from "node:path";
import { DEFAULT_LIMITS, type Limits } from "../../engine/fscript/runtime/limits";
import { actionUrl } from "../render/addresses";
import { type Address, failedOutcome, type Job, type Outcome, type Situation } from "../render/job";
import type { RenderService } from "../render/render-service";
import type { Input, Progress, Result } from "../supervision/calls";
import {
  type Caller,
  type CallOptions,
  SupervisedWorker,
  WorkerFailure,
} from "../supervision/supervised-worker";
import { Journal } from "./journal";
import type { Sources } from "./sources";

export interface Run {
  readonly id: number;
  readonly address: Address;
  readonly asPage: boolean;
  readonly isRefresh: boolean;
  readonly outcome: Outcome;
  /** The edition of the sources that it read. */
  readonly edition: number;
  /** The runs whose writes are this page's own: itself, and the requests that it made while it loaded. */
  readonly own: Set<number>;
}

export type Choices = Pick<Situation, "data" | "picked" | "settings">;

const REMEMBERED_PAGES = 12;
const PREPARED_FOR_MS = 30_000;
/** The engine stops itself at the time limit, and names the place. The watchdog is for when it cannot. */
const GRACE_SECONDS = 5;
/** The memory limit is a run's own. The database and the engine need room besides. */
const BASE_MEMORY_MB = 1024;
const NONE: ReadonlySet<number> = new Set();

/** Runs a report's actions one after another, each against the data as the one before left it. */
export class Runs extends EventEmitter<{ ran: [Run]; progress: [Progress | null] }> {
  readonly journal = new Journal();
  private worker: SupervisedWorker<RenderService>;
  private standIn: Caller<RenderService> | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private lastId = 0;
  private resets = 0;
  private pages: Run[] = [];
  private prepared: { readonly run: Run; readonly until: number }[] = [];

  constructor(
    private readonly sources: Sources,
    private readonly dist: string,
    private chosen: Choices,
  ) {
    super();
    this.worker = this.newWorker();
  }

  get choices(): Choices {
    return this.chosen;
  }

  get situation(): Situation {
    const { folder, buffers } = this.sources;
    return { ...this.chosen, folder, buffers, writes: this.journal.writesExcept(NONE) };
  }

  choose(choices: Partial<Choices>): void {
    const { memory } = this.limits;
    this.chosen = { ...this.chosen, ...choices };
    if (this.limits.memory === memory) return;
    void this.worker.close();
    this.worker = this.newWorker();
  }

  resetData(): void {
    this.resets++;
    this.journal.clear();
  }

  /** Has another worker, such as a debugger's, answer until this is called without one. No watchdog runs meanwhile. */
  runWith(standIn: Caller<RenderService> | undefined): void {
    this.standIn = standIn;
    this.prepared = [];
  }

  get hasStandIn(): boolean {
    return this.standIn !== undefined;
  }

  page(id: number): Run | undefined {
    return this.pages.find((run) => run.id === id);
  }

  /** Answers a browser. What the action writes is kept. */
  async request(address: Address, asPage: boolean): Promise<Run> {
    const ready = asPage ? this.takePrepared(address) : undefined;
    return ready ?? this.inTurn(async () => this.keep(await this.attempt(address, asPage, NONE), new Set()));
  }

  /**
   * Renders a page again after an edit, ready for the browser's reload. What the page wrote by itself last
   * time gives way to what it writes now. Undefined if `signal` fires, and then nothing has changed.
   */
  again({ address, own }: Run, signal: AbortSignal): Promise<Run | undefined> {
    return this.inTurn(async () => {
      if (signal.aborted) return undefined;
      let attempt = await this.attempt(address, true, new Set(own), signal);
      // A later request has built on the page's own writes, so they have to stay.
      if (attempt.outcome.unfit.length > 0 && own.size > 0) {
        own.clear();
        attempt = await this.attempt(address, true, NONE, signal);
      }
      if (signal.aborted) return undefined;
      const run = this.keep(attempt, own);
      const others = this.prepared.filter(({ until }) => until > Date.now());
      if (!run.outcome.failure) this.prepared = [...others, { run, until: Date.now() + PREPARED_FOR_MS }];
      return run;
    });
  }

  /** Asks the worker something that changes nothing. Undefined if it gives no answer. */
  async ask<Method extends Exclude<keyof RenderService, "run">>(
    method: Method,
    input: Input<RenderService, Method>,
  ): Promise<Result<RenderService, Method> | undefined> {
    try {
      return await this.call(method, input);
    } catch (error) {
      if (error instanceof WorkerFailure) return undefined;
      throw error;
    }
  }

  close(): Promise<void> {
    return this.worker.close();
  }

  private get limits(): Limits {
    return { ...DEFAULT_LIMITS, ...this.chosen.settings.limits };
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async attempt(
    address: Address,
    asPage: boolean,
    without: ReadonlySet<number>,
    signal?: AbortSignal,
  ): Promise<Attempt> {
    const situation = { ...this.situation, writes: this.journal.writesExcept(without) };
    const job: Job = { run: ++this.lastId, situation, address, asPage, isRefresh: signal !== undefined };
    const begun = { job, without, edition: this.sources.edition, resets: this.resets };
    const outcome = await this.call("run", job, signal).catch((error: unknown) =>
      failedOutcome(job, {
        title: "Stopped",
        message: error instanceof Error ? error.message : String(error),
      }),
    );
    this.sources.noteUse(outcome.filesRead);
    return { ...begun, outcome };
  }

  private keep({ job, outcome, without, edition, resets }: Attempt, own: Set<number>): Run {
    const { run: id, address, asPage, isRefresh } = job;
    const run: Run = { id, address, asPage, isRefresh, outcome, edition, own };
    // A run that fails is undone, so that a half-typed script spoils no data.
    if (!outcome.failure && resets === this.resets) {
      this.journal.remove(new Set([...without, ...outcome.unfit]));
      this.journal.add(job, outcome);
      for (const replaced of without) own.delete(replaced);
      own.add(run.id);
    }
    if (run.asPage) this.pages = [...this.pages.slice(1 - REMEMBERED_PAGES), run];
    this.emit("ran", run);
    return run;
  }

  private takePrepared(address: Address): Run | undefined {
    const url = actionUrl(address);
    const found = this.prepared.findLast(
      ({ run, until }) => until > Date.now() && actionUrl(run.address) === url,
    );
    this.prepared = this.prepared.filter((each) => each !== found);
    return found?.run;
  }

  private async call<Method extends keyof RenderService>(
    method: Method,
    input: Input<RenderService, Method>,
    signal?: AbortSignal,
  ): Promise<Result<RenderService, Method>> {
    let progressed = false;
    const options: CallOptions = {
      signal,
      watchdogMs: this.standIn ? undefined : (this.limits.time + GRACE_SECONDS) * 1000,
      onProgress: (progress) => {
        progressed = true;
        this.emit("progress", progress);
      },
    };
    try {
      return await (this.standIn ?? this.worker).call(method, input, options);
    } finally {
      if (progressed) this.emit("progress", null);
    }
  }

  private newWorker(): SupervisedWorker<RenderService> {
    const memoryMb = this.limits.memory + BASE_MEMORY_MB;
    return new SupervisedWorker(path.join(this.dist, "render.mjs"), { memoryMb });
  }
}

/** A run whose writes have not been kept yet. */
interface Attempt {
  readonly job: Job;
  readonly outcome: Outcome;
  /** The runs whose writes it did not see. */
  readonly without: ReadonlySet<number>;
  readonly edition: number;
  readonly resets: number;
}
