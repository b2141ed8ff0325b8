import type { Runtime } from "../runtime/runtime";
import type { Workspace } from "../runtime/workspace";
import { FSObject, type Value } from "./object";

/** What a block does when it is called: compiled statements, or the selector of a compact block. */
export interface BlockCode {
  readonly arity: number;
  readonly source: string;
  /** Set for a compact block such as `#compare:`. */
  readonly selector?: string;
  /** The top-level variables that it sees. */
  readonly workspace?: Workspace;
  /** `args` has at least `arity` elements, and the code may keep it. */
  run(args: Value[], runtime: Runtime): Value;
}

/** Call one with `runtime.call`. */
export class FSBlock extends FSObject {
  /** How many calls of this block are under way, which `return:` needs to know. */
  activations = 0;

  constructor(public code: BlockCode) {
    super();
  }

  static compact(selector: string, arity: number, source: string): FSBlock {
    return new FSBlock({
      arity,
      source,
      selector,
      run: (args, runtime) => runtime.send(args[0] ?? null, selector, args.slice(1, arity)),
    });
  }

  get className(): string {
    return "Block";
  }

  override description(): string {
    return this.code.source;
  }

  override isEqual(other: FSObject): boolean {
    return other instanceof FSBlock && other.hashKey() === this.hashKey();
  }

  override hashKey(): unknown {
    return this.code.selector === undefined ? this : `\0#${this.code.selector}`;
  }

  /** The block itself, so that a block used as a dictionary key can be found again. */
  override copy(): FSBlock {
    return this;
  }
}
