import path from "node:path";
import { DEFAULT_LIMITS, type Limits } from "../engine/fscript/runtime/limits";
import { InputError } from "../engine/text/problem";
import { SourceFile, type Place } from "../engine/text/source-file";
import type { Input, Result } from "../preview/supervision/calls";
import { SupervisedWorker, WorkerFailure, type CallOptions } from "../preview/supervision/supervised-worker";
import { refusal } from "./refusal";
import type { AuthoringService } from "./worker-main";

export type Answer<Value> =
  { readonly result: Value } | { readonly refused: Place & { readonly message: string } };

type Job = keyof AuthoringService;
type ResultOf<Name extends Job> = Extract<Result<AuthoringService, Name>, { result: unknown }>["result"];

/** Room for the engine, the largest built-in scenario, and the pages that a crawl keeps. */
const BASE_MEMORY_MB = 1024;
/** A page that overruns its own time limit by this much is stuck where it cannot be asked to stop. */
const GRACE_SECONDS = 120;

/** Tests, exports, packages and installs on a thread of their own, so that no report can hold up its caller. */
export class AuthoringWorker {
  private readonly worker: SupervisedWorker<AuthoringService>;
  private readonly watchdogMs: number;

  constructor(dist: string, limits: Partial<Limits> = {}) {
    const { memory, time } = { ...DEFAULT_LIMITS, ...limits };
    this.worker = new SupervisedWorker(path.join(dist, "authoring.mjs"), {
      memoryMb: memory + BASE_MEMORY_MB,
      data: dist,
    });
    // Timers overflow after 24 days.
    this.watchdogMs = Math.min((time + GRACE_SECONDS) * 1000, 2 ** 31 - 1);
  }

  /** @throws InputError */
  async run<Name extends Job>(
    job: Name,
    request: Input<AuthoringService, Name>,
    options: CallOptions = {},
  ): Promise<ResultOf<Name>> {
    const answer: Answer<ResultOf<Name>> = await this.worker
      .call(job, request, { watchdogMs: this.watchdogMs, ...options })
      .catch((error: unknown) => {
        throw error instanceof WorkerFailure ? refusal(request.folder, error.message) : error;
      });
    reviveFiles(answer);
    if ("refused" in answer) throw new InputError(answer.refused.message, answer.refused);
    return answer.result;
  }

  close(): Promise<void> {
    return this.worker.close();
  }
}

/** Does one job on a thread that then ends. */
export async function runOnce<Name extends Job>(
  dist: string,
  job: Name,
  request: Input<AuthoringService, Name>,
  options?: CallOptions,
): Promise<ResultOf<Name>> {
  const worker = new AuthoringWorker(dist, "settings" in request ? request.settings.limits : {});
  try {
    return await worker.run(job, request, options);
  } finally {
    await worker.close();
  }
}

/** A place's `file` crosses threads as bare data. This gives each its methods back. */
function reviveFiles(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  if ("file" in value && "span" in value) Object.setPrototypeOf(value.file, SourceFile.prototype);
  for (const [key, inner] of Object.entries(value)) if (key !== "file") reviveFiles(inner);
}
