import { type DebugFrame, type DebugHooks, RunError, type Runtime } from "../../../engine/fscript/runtime";
import type { RunRequest } from "../../../engine/report";
import type { Place } from "../../../engine/text/source-file";
import { titleOf } from "../../inspection/plain-failure";
import { linkTo } from "../../inspection/source-link";
import type { RunEnd } from "../line";
import type { Output, Stop, StopRules, Stride, ToRun } from "../messages";
import type { ArmedBreakpoints, Scene } from "./armed-breakpoints";
import { type Activation, CallStack } from "./call-stack";
import { StoppedRun } from "./stopped-run";

/** A log message in a loop without end must not swamp the editor. */
const MOST_LINES = 10_000;

/** Follows one run, and decides where it stops. */
export class Tracer implements DebugHooks {
  readonly stack = new CallStack();
  private rules: StopRules | undefined;
  private stride: Stride = "continue";
  /** Where the present step began. */
  private from: { readonly depth: number; readonly activation: Activation | undefined } = {
    depth: 0,
    activation: undefined,
  };
  /** True while the debugger runs code of its own, which is not followed. */
  private isAside = false;
  private lastError: RunError | undefined;
  private lines = 0;

  /** Blocks until the adapter has said how the run starts. */
  constructor(
    private readonly line: RunEnd,
    private readonly breakpoints: ArmedBreakpoints,
  ) {
    line.send({ kind: "starting" });
    this.waitToResume();
  }

  /** What a request needs for its run to be followed. */
  get attachment(): Partial<RunRequest> {
    return {
      hooks: this,
      log: (text) => this.print("console", () => text),
      // A loop can be busy without running any statement, so a pause is looked for here too.
      interrupted: (): boolean => {
        if (this.isAside || !this.runtime) return false;
        this.readMessages();
        if (this.stride === "pause") this.stop({ reason: "pause" });
        return false;
      },
    };
  }

  inFrame<T>(frame: DebugFrame, body: () => T): T {
    if (this.isAside) return body();
    this.stack.push(frame);
    try {
      return body();
    } catch (error) {
      this.onError(error);
      throw error;
    } finally {
      this.stack.activations.pop();
    }
  }

  step<T>(place: Place, body: () => T): T {
    const { stack } = this;
    const { top } = stack;
    if (this.isAside || !top) return body();
    const outer = top.running;
    top.running = place;
    top.first ??= place;
    const { depth } = stack;
    try {
      this.before(place);
      stack.depth++;
      return body();
    } catch (error) {
      stack.depth = depth;
      this.onError(error);
      throw error;
    } finally {
      stack.depth = depth;
      top.running = outer;
    }
  }

  private get runtime(): Runtime | undefined {
    return this.stack.top?.frame.runtime;
  }

  private before(place: Place): void {
    this.readMessages();
    const { stride } = this;
    if (stride === "finish") return;
    const breakpointIds = this.meetBreakpoints(place);
    if (stride === "entry" || stride === "pause") this.stop({ reason: stride });
    else if (breakpointIds?.length) this.stop({ reason: "breakpoint", breakpointIds });
    else if (stride !== "continue" && this.hasArrived(stride)) this.stop({ reason: "step" });
  }

  private hasArrived(stride: "in" | "over" | "out"): boolean {
    const { depth, activations } = this.stack;
    if (stride !== "out") return stride === "in" || depth <= this.from.depth;
    const left = this.from.activation;
    return !left || (depth <= left.depthAfter && !activations.includes(left));
  }

  /** The ids of those that ask for a stop. */
  private meetBreakpoints(place: Place): number[] | undefined {
    const here = this.breakpoints.at(place);
    const runtime = here && this.runtime;
    if (!here || !runtime) return undefined;
    const scene: Scene = {
      runtime,
      scopes: this.stack.scopesOf(),
      print: (category, text) => this.print(category, text),
    };
    return this.asideFromRun(() =>
      here.filter((each) => this.breakpoints.meet(each, scene)).map(({ id }) => id),
    );
  }

  /** An error passes through every frame on its way out. The first to see it is where it happened. */
  private onError(error: unknown): void {
    if (!(error instanceof RunError) || error === this.lastError) return;
    this.lastError = error;
    this.readMessages();
    const { code, message, thrown } = error;
    const isCaught = thrown !== undefined && (this.runtime?.handlers ?? 0) > 0;
    const isWanted = isCaught ? this.rules?.onCaught : this.rules?.onUncaught;
    if (!isWanted || this.stride === "finish") return;
    const title = isCaught ? "Caught by the script" : titleOf(code);
    this.stop({ reason: "exception", error: { title, message, code, isCaught } }, error.place);
  }

  private stop(stop: Stop, place?: Place): void {
    const { runtime, stack } = this;
    if (!runtime) return;
    this.line.send({ kind: "stopped", stop });
    const stopped = new StoppedRun(stack, runtime, place);
    this.asideFromRun(() => runtime.budget.suspended(() => this.waitToResume(stopped)));
    this.from = { depth: stack.depth, activation: stack.top };
  }

  private waitToResume(stopped?: StoppedRun): void {
    for (;;) {
      const message = this.line.wait();
      if (message.kind === "resume") return void (this.stride = message.stride);
      if (message.kind === "question" && stopped) this.line.send(stopped.answer(message.name, message.input));
      else this.receive(message);
    }
  }

  private readMessages(): void {
    for (let message; (message = this.line.poll());) this.receive(message);
  }

  private receive(message: ToRun): void {
    if (message.kind === "pause" && this.stride !== "finish" && this.stride !== "entry")
      this.stride = "pause";
    if (message.kind !== "rules") return;
    this.rules = message.rules;
    this.breakpoints.replace(message.rules.breakpoints);
  }

  private asideFromRun<Result>(work: () => Result): Result {
    this.isAside = true;
    try {
      return work();
    } finally {
      this.isAside = false;
    }
  }

  private print(category: Output["category"], text: () => string): void {
    if (++this.lines > MOST_LINES + 1) return;
    const place = this.stack.top?.running;
    const shown =
      this.lines > MOST_LINES
        ? `This run has logged ${MOST_LINES.toLocaleString("en")} lines. The rest are left out.`
        : text();
    this.line.send({
      kind: "output",
      output: { category, text: `${shown}\n`, link: place && linkTo(place) },
    });
  }
}
