import { RunError } from "./errors";
import { limitPhrase, MEGABYTE, type Limits } from "./limits";

const STEPS_BETWEEN_CHECKS = 4096;
const MILLISECONDS_BETWEEN_MEMORY_CHECKS = 25;
/** With the object that a packed number gets once it is read. */
const BYTES_PER_ELEMENT = 48;
const BYTES_PER_CHARACTER = 2;

/** Holds one run to its limits from the inside, so that it needs no second thread to stop it. */
export class Budget {
  private stepsToCheck = STEPS_BETWEEN_CHECKS;
  private depth = 0;
  private deadline: number;
  private nextMemoryCheck: number;
  private memoryAtStart: number | undefined;

  constructor(
    readonly limits: Limits,
    private readonly interrupted?: () => boolean,
  ) {
    const now = performance.now();
    this.deadline = now + limits.time * 1000;
    this.nextMemoryCheck = now + MILLISECONDS_BETWEEN_MEMORY_CHECKS;
  }

  /** Call it in every loop whose length a script or its data decides. It is cheap. */
  spend(steps = 1): void {
    if ((this.stepsToCheck -= steps) < 0) this.check();
  }

  /** Call it before making a collection whose size a script decides. */
  reserveElements(count: number): void {
    this.reserve(count * BYTES_PER_ELEMENT);
  }

  /** No collection may hold more, so a built-in that makes one can be told to stop there. */
  get mostElements(): number {
    return Math.min(Math.floor((this.limits.memory * MEGABYTE) / BYTES_PER_ELEMENT), 2 ** 31);
  }

  /** Call it before making a string whose length a script decides. */
  reserveText(length: number): void {
    this.reserve(length * BYTES_PER_CHARACTER);
  }

  /** Pair it with `leaveCall` in a `finally`. */
  enterCall(): void {
    if (this.depth >= this.limits.callDepth) throw this.exceeded("callDepth");
    this.spend();
    this.depth++;
  }

  leaveCall(): void {
    this.depth--;
  }

  checkNesting(levels: number): void {
    if (levels > this.limits.nesting) throw this.exceeded("nesting");
  }

  checkOutput(length: number): void {
    if (length > this.limits.output * MEGABYTE) throw this.exceeded("output");
  }

  /** Runs `wait` with the clock stopped, and a whole time limit of its own. */
  suspended<T>(wait: () => T): T {
    const left = this.deadline - performance.now();
    this.restart();
    try {
      return wait();
    } finally {
      this.deadline = performance.now() + left;
    }
  }

  /** Starts the clock again, for the next input of a console. */
  restart(): void {
    this.deadline = performance.now() + this.limits.time * 1000;
  }

  exceeded(limit: keyof Limits): RunError {
    return new RunError(
      "limit-exceeded",
      `Stopped at ${limitPhrase(limit, this.limits)}.${CAUSES[limit] ?? ""}`,
    );
  }

  /** JavaScript's own limits on the stack and on sizes, restated as ours. Any other error comes back as it is. */
  explain(error: unknown): unknown {
    if (!(error instanceof RangeError)) return error;
    if (error.message.includes("call stack")) return new RunError("limit-exceeded", OUT_OF_STACK);
    return /length|size|allocation/i.test(error.message) ? this.exceeded("memory") : error;
  }

  private reserve(bytes: number): void {
    const allowed = this.limits.memory * MEGABYTE;
    if (bytes > allowed / 16) this.checkMemory(bytes);
    this.spend(1 + Math.min(bytes >> 6, STEPS_BETWEEN_CHECKS));
  }

  private check(): void {
    this.stepsToCheck = STEPS_BETWEEN_CHECKS;
    const now = performance.now();
    if (now > this.deadline) throw this.exceeded("time");
    if (this.interrupted?.()) throw new RunError("interrupted", "The run was stopped.");
    if (now < this.nextMemoryCheck) return;
    this.nextMemoryCheck = now + MILLISECONDS_BETWEEN_MEMORY_CHECKS;
    this.checkMemory(0);
  }

  /** The first reading is the baseline, so that a short run never pays for one. */
  private checkMemory(wanted: number): void {
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const used = heapUsed + arrayBuffers;
    this.memoryAtStart = Math.min(used, this.memoryAtStart ?? used);
    if (used - this.memoryAtStart + wanted > this.limits.memory * MEGABYTE) throw this.exceeded("memory");
  }
}

const CAUSES: Partial<Record<keyof Limits, string>> = {
  time: " Does a loop never end?",
  callDepth: " Does something call itself without end?",
};

/** The message when the thread's stack ends before the call depth limit does. A host may then try a larger one. */
export const OUT_OF_STACK = `Stopped at the greatest call depth or nesting that there is room for.${CAUSES.callDepth}`;
