import type { Region } from "../foundation/time/write-date";
import { UTC } from "../foundation/time/zone";
import type { Library } from "../table/library";
import {
  describe,
  FSDate,
  printString,
  type FSBlock,
  type FSClass,
  type FSObject,
  type Value,
} from "../values";
import { Budget } from "./budget";
import { Classes } from "./classes";
import { fail } from "./errors";
import { DEFAULT_LIMITS, type Limits } from "./limits";
import { send } from "./send";
import { BlockReturn } from "./returns";

export interface RuntimeOptions {
  readonly library: Library;
  /** Milliseconds since 1970. The real clock, if absent. */
  readonly now?: () => number;
  /** UTC and en-US, if absent. */
  readonly region?: Region;
  readonly limits?: Partial<Limits>;
  /** Asked whenever the time limit is checked. Answering true ends the run. */
  readonly interrupted?: () => boolean;
  /** Receives what `sys log:` writes. */
  readonly log?: (text: string) => void;
}

/** One run of a report or script: what every method is handed. Its time limit counts from its making. */
export class Runtime {
  readonly library: Library;
  readonly region: Region;
  readonly budget: Budget;
  readonly log: (text: string) => void;
  classes: Classes;
  /** False once a script has replaced a method of the library, after which no shortcut may stand in for one. */
  mayInline = true;
  /** How many `onException:` bodies are running. */
  handlers = 0;
  private readonly clock: () => number;
  private readonly kept = new Map<unknown, unknown>();

  constructor(options: RuntimeOptions) {
    this.library = options.library;
    this.clock = options.now ?? Date.now;
    this.region = options.region ?? { zone: UTC, locale: "en-US" };
    this.budget = new Budget({ ...DEFAULT_LIMITS, ...options.limits }, options.interrupted);
    this.log = options.log ?? ((): void => undefined);
    this.classes = Classes.of(options.library);
  }

  now(): FSDate {
    return FSDate.fromEpochMilliseconds(this.clock());
  }

  /** Sends a message as a script would: nil answers nil, and arrays broadcast. */
  send(receiver: Value, selector: string, args: Value[] = []): Value {
    return send(receiver, selector, args, this);
  }

  /** The block may keep `args`. */
  call(block: FSBlock, args: Value[] = []): Value {
    const { code } = block;
    if (args.length < code.arity) {
      fail(
        `The block takes ${code.arity} argument${code.arity === 1 ? "" : "s"}, but it was given ${args.length}.`,
      );
    }
    this.budget.enterCall();
    block.activations++;
    try {
      return code.run(args, this);
    } catch (signal) {
      if (signal instanceof BlockReturn && signal.block === block) return signal.value;
      throw signal;
    } finally {
      block.activations--;
      this.budget.leaveCall();
    }
  }

  classNamed(name: string): FSClass | undefined {
    return this.classes.named(name);
  }

  isKindOf(object: FSObject, className: string): boolean {
    return this.classes.ancestry(object.className).includes(className);
  }

  describe(value: Value): string {
    return describe(value, this.budget);
  }

  printString(value: Value): string {
    return printString(value, this.budget);
  }

  /** State that a part of the library keeps for this run. `create` is its key, so it must not be a new closure. */
  state<T>(create: (runtime: Runtime) => T): T {
    if (!this.kept.has(create)) this.kept.set(create, create(this));
    // Each entry was made by the function that is its key.
    return this.kept.get(create) as T;
  }
}
