import type { Span } from "../../text/span";
import { NIL, type Type } from "../../types";
import type { Occurrence, Variable, VariableKind } from "../model/variable";
import type { Traced } from "./traced";

/** A variable while its page is being followed. */
export class Slot implements Variable {
  type: Type = NIL;
  /** Its type at the place that has been reached. */
  current: Traced = NIL;
  isSet = false;
  readonly occurrences: Occurrence[] = [];
  loopVariable?: Variable;
  publishedAs?: Variable;
  /** A script's own copy of a variable from outside has its own type, but is the same name to the author. */
  standsFor?: Slot;

  constructor(
    readonly name: string,
    public kind: VariableKind,
    public scope: Span,
  ) {}

  /** For a name that was unresolved until now. */
  become(kind: VariableKind, scope: Span, type: Type = NIL): void {
    this.kind = kind;
    this.scope = scope;
    this.type = this.current = type;
  }
}

/** The locals of a loop, a block or a method. */
export class Scope {
  readonly slots = new Map<string, Slot>();

  constructor(readonly outer?: Scope) {}

  find(name: string): Slot | undefined {
    let slot = this.slots.get(name);
    for (let scope = this.outer; scope && !slot; scope = scope.outer) slot = scope.slots.get(name);
    return slot;
  }
}
