import type { Runtime } from "../runtime/runtime";
import type { Cell, Held, Workspace } from "../runtime/workspace";
import { FSNumber, type FSObject, type Value } from "../values";

/** One call of a method that a script defined. */
export interface MethodCall {
  readonly self: FSObject;
  /** The class that holds the method, above which `super` starts to look. */
  readonly owner: string;
  hasReturned: boolean;
}

/** The variables of one running script, block or method. */
export class Frame {
  constructor(
    readonly runtime: Runtime,
    readonly workspace: Workspace,
    /** The top-level variables, in the order in which the compiler met them. */
    readonly cells: readonly Cell[],
    readonly slots: Held[],
    readonly parent: Frame | undefined,
    readonly home: MethodCall | undefined,
  ) {}

  child(slots: Held[], home = this.home): Frame {
    return new Frame(this.runtime, this.workspace, this.cells, slots, this, home);
  }

  /** The slots of the frame this many levels out. */
  slotsAt(levels: number): Held[] {
    return levels === 0 || !this.parent ? this.slots : this.parent.slotsAt(levels - 1);
  }
}

/** A compiled piece of script. */
export type Code = (frame: Frame) => Value;

export function readSlot(slots: Held[], index: number): Value {
  const held = slots[index] ?? null;
  return typeof held === "number" ? (slots[index] = new FSNumber(held)) : held;
}

export function boxed(held: Held): Value {
  return typeof held === "number" ? new FSNumber(held) : held;
}
