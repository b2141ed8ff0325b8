import { Worker } from "node:worker_threads";
import type { FromWorker, Input, Progress, Result, Service, ToWorker } from "./calls";

export interface CallOptions {
  /** The worker is killed after this long with no result and no progress. Without it, a call may take for ever. */
  readonly watchdogMs?: number;
  /** Asks the method to stop early. The call still gives whatever the method then answers. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Caller<S extends Service<S>> {
  /** @throws WorkerFailure if no answer came. */
  call<Method extends keyof S & string>(
    method: Method,
    input: Input<S, Method>,
    options?: CallOptions,
  ): Promise<Result<S, Method>>;
}

/** A call that got no answer. Its message is fit to show to the author. */
export class WorkerFailure extends Error {
  constructor(
    readonly reason: "stuck" | "memory" | "died" | "thrown" | "closed",
    message: string,
  ) {
    super(message);
  }
}

export interface WorkerOptions {
  readonly memoryMb: number;
  /** Reaches the worker as `workerData`. */
  readonly data?: unknown;
}

/** Deep enough that a script meets the call-depth limit, which names the place, before the stack's end. */
const STACK_MB = 64;

/**
 * A worker thread that answers calls one at a time. One that hangs, runs out of memory or is killed fails
 * only the call in hand: the next call starts a new thread.
 */
export class SupervisedWorker<S extends Service<S>> implements Caller<S> {
  private thread: { readonly worker: Worker; ready: boolean } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly file: string,
    private readonly options: WorkerOptions,
  ) {}

  call<Method extends keyof S & string>(
    method: Method,
    input: Input<S, Method>,
    options: CallOptions = {},
  ): Promise<Result<S, Method>> {
    const answer = this.queue.then(() => this.send(method, input, options));
    this.queue = answer.catch(() => undefined);
    // The worker's `answerCalls` is given the same service type.
    return answer as Promise<Result<S, Method>>;
  }

  /** Ends the present thread, whatever it is doing, and with it all that the thread remembers. */
  async kill(): Promise<void> {
    const worker = this.thread?.worker;
    this.thread = undefined;
    await worker?.terminate();
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.kill();
  }

  private start(): { readonly worker: Worker; ready: boolean } {
    const worker = new Worker(this.file, {
      workerData: this.options.data,
      resourceLimits: { maxOldGenerationSizeMb: this.options.memoryMb, stackSizeMb: STACK_MB },
    });
    const thread = { worker, ready: false };
    const forget = (): void => {
      if (this.thread === thread) this.thread = undefined;
    };
    worker.once("message", () => (thread.ready = true));
    worker.on("error", forget).on("exit", forget);
    return thread;
  }

  private async send(method: string, input: unknown, options: CallOptions): Promise<unknown> {
    if (this.closed) throw new WorkerFailure("closed", "The run was stopped.");
    const { worker, ready } = (this.thread ??= this.start());
    const interruption = new Int32Array(new SharedArrayBuffer(4));
    const interrupt = (): void => void Atomics.store(interruption, 0, 1);
    if (options.signal?.aborted) interrupt();
    worker.postMessage({ method, input, interruption } satisfies ToWorker);
    options.signal?.addEventListener("abort", interrupt);
    try {
      return await this.answerFrom(worker, ready, options);
    } finally {
      options.signal?.removeEventListener("abort", interrupt);
    }
  }

  private answerFrom(worker: Worker, ready: boolean, options: CallOptions): Promise<unknown> {
    const { watchdogMs, onProgress } = options;
    return new Promise((resolve, reject) => {
      let watchdog: NodeJS.Timeout | undefined;
      const stopListening = (): void => {
        clearTimeout(watchdog);
        worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      };
      const fail = (failure: WorkerFailure): void => {
        stopListening();
        reject(failure);
      };
      const watch = (): void => {
        clearTimeout(watchdog);
        if (watchdogMs === undefined) return;
        watchdog = setTimeout(() => {
          fail(
            new WorkerFailure("stuck", `The run was stopped after ${watchdogMs / 1000} s with no answer.`),
          );
          void this.kill();
        }, watchdogMs);
      };
      const onError = (error: Error): void => fail(this.explain(error));
      const onExit = (): void =>
        fail(
          new WorkerFailure(this.closed ? "closed" : "died", "The run was stopped before it had finished."),
        );
      const onMessage = (message: FromWorker): void => {
        if (message.kind === "thrown") return fail(new WorkerFailure("thrown", message.message));
        if (message.kind === "result") {
          stopListening();
          return resolve(message.result);
        }
        if (message.kind === "progress") onProgress?.(message.progress);
        watch();
      };
      worker.on("message", onMessage).on("error", onError).on("exit", onExit);
      // Starting a thread on a busy machine is not the script's fault, so the watchdog waits for it.
      if (ready) watch();
    });
  }

  private explain(error: Error): WorkerFailure {
    return "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? new WorkerFailure("memory", `The run was stopped at its memory limit of ${this.options.memoryMb} MB.`)
      : new WorkerFailure("died", `The run stopped unexpectedly: ${error.message}`);
  }
}
