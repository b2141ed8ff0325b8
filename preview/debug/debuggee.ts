import path from "node:path";
import { DEFAULT_LIMITS } from "../../engine/fscript/runtime/limits";
import type { RunSettings } from "../../engine/report";
import type { Input, Result } from "../supervision/calls";
import {
  type Caller,
  type CallOptions,
  SupervisedWorker,
  WorkerFailure,
} from "../supervision/supervised-worker";
import { AdapterEnd } from "./line";
import {
  type Answer,
  DebugRefusal,
  type FromRun,
  type Output,
  type Question,
  type Questions,
  type Stop,
  type StopRules,
  type Stride,
} from "./messages";
import type { DebugService } from "./worker/service";

export interface DebuggeeOwner {
  rules(): StopRules;
  onStop(stop: Stop): void;
  onOutput(output: Output): void;
}

/** The memory limit is a run's own. The database and the engine need room besides. */
const BASE_MEMORY_MB = 1024;
const NOT_STOPPED = "The report is not stopped. Set a breakpoint, or pause it.";

/** The worker in which report code runs under the debugger. It can stand in for a preview's. */
export class Debuggee implements Caller<DebugService> {
  /** Undefined while code runs, and between runs. */
  stop: Stop | undefined;
  private readonly line = new AdapterEnd((message) => this.receive(message));
  private readonly worker: SupervisedWorker<DebugService>;
  private readonly asked: { resolve(answer: unknown): void; reject(reason: Error): void }[] = [];
  private calls = 0;

  /** @param opening How the next run starts. */
  constructor(
    dist: string,
    settings: RunSettings,
    private readonly owner: DebuggeeOwner,
    private opening: Stride,
  ) {
    this.worker = new SupervisedWorker(path.join(dist, "debug.mjs"), {
      memoryMb: (settings.limits?.memory ?? DEFAULT_LIMITS.memory) + BASE_MEMORY_MB,
      data: this.line.address,
    });
  }

  get isIdle(): boolean {
    return this.calls === 0;
  }

  async call<Method extends keyof DebugService>(
    method: Method,
    input: Input<DebugService, Method>,
    options?: CallOptions,
  ): Promise<Result<DebugService, Method>> {
    // An editor's hover would wait until the run went on.
    if (this.stop && method === "valueAt") throw new WorkerFailure("stuck", "The run is stopped.");
    this.calls++;
    try {
      return await this.worker.call(method, input, options);
    } finally {
      this.calls--;
      this.line.catchUp();
      // A call ends during a stop only if the worker has died.
      if (this.isIdle) this.abandonStop();
    }
  }

  ask<Name extends keyof Questions>(name: Name, input: Question<Name>): Promise<Answer<Name>> {
    if (!this.stop) return Promise.reject(new DebugRefusal(NOT_STOPPED));
    this.line.send({ kind: "question", name, input });
    return new Promise((resolve, reject) => this.asked.push({ resolve, reject }));
  }

  resume(stride: Stride): void {
    if (!this.stop) return;
    this.stop = undefined;
    this.line.send({ kind: "resume", stride });
  }

  /** If nothing is running, or it ends first, the next run stops at its start. */
  pause(): void {
    if (this.stop || this.opening === "finish") return;
    if (this.opening === "continue") this.opening = "pause";
    this.line.send({ kind: "pause" });
  }

  sendRules(): void {
    this.line.send({ kind: "rules", rules: this.owner.rules() });
  }

  async close(): Promise<void> {
    this.line.close();
    this.abandonStop();
    await this.worker.close();
  }

  private receive(message: FromRun): void {
    switch (message.kind) {
      case "starting":
        this.sendRules();
        return this.line.send({ kind: "resume", stride: this.opening });
      case "stopped":
        this.opening = "continue";
        this.stop = message.stop;
        return this.owner.onStop(message.stop);
      case "output":
        return this.owner.onOutput(message.output);
      case "answer":
        return this.asked.shift()?.resolve(message.answer);
      case "refusal":
        return this.asked.shift()?.reject(new DebugRefusal(message.message));
    }
  }

  private abandonStop(): void {
    this.stop = undefined;
    for (const question of this.asked.splice(0)) question.reject(new DebugRefusal("The run has ended."));
  }
}
