import { targetNames, walk, type Script } from "../../fscript/syntax/tree";
import type { Span, Word } from "../../text/span";
import { STRING, UNKNOWN, type Type } from "../../types";
import type { Findings, Manner } from "./findings";
import { Slot, type Scope } from "./scope";
import type { Traced } from "./traced";

export const IN_SCRIPT: Manner = { inScript: true };

/** Which variable each name in one script means, once blocks' own locals are ruled out. */
export class ScriptNames {
  private readonly own = new Map<string, Slot>();
  private firstAssignments: Map<string, Span> | undefined;

  constructor(
    private readonly findings: Findings,
    private readonly script: Script,
    /** The loops around the script's tag. */
    private readonly loops: Scope,
  ) {}

  /** `mayRunLater` says that the place is in a loop's or a stored block's body. */
  read({ text, span }: Word, mayRunLater: boolean): Traced {
    const { findings } = this;
    let slot = this.own.get(text);
    if (!slot) {
      slot = this.outside(text);
      if (!slot && findings.members.library.classes.has(text)) return { kind: "class", className: text };
      if (!slot && this.isAssignedBefore(text, span, mayRunLater)) slot = this.declare(text, UNKNOWN);
      else slot = this.copyOf(slot ?? this.unknownName(text));
    }
    return findings.read(slot, span, IN_SCRIPT);
  }

  assign({ text, span }: Word, type: Traced): void {
    // An assignment that may not run leaves the value from outside, so the two names must stay one.
    const outside = this.findings.depth > 0 ? this.outside(text) : undefined;
    const slot = this.own.get(text) ?? (outside ? this.copyOf(outside) : this.declare(text));
    this.findings.write(slot, span, type, IN_SCRIPT);
  }

  /** Notes `globals setTotal:total`. */
  published(name: string, global: Slot): void {
    const slot = this.own.get(name);
    if (slot?.kind === "script" && !slot.standsFor) slot.publishedAs = global;
  }

  private outside(name: string): Slot | undefined {
    const slot = this.loops.find(name) ?? this.findings.findPageSlot(name);
    return slot?.kind === "unresolved" ? undefined : slot;
  }

  /** Reports read an optional argument under a guard, and nothing else so. */
  private unknownName(name: string): Slot {
    const slot = this.findings.pageSlot(name);
    if (this.findings.certainty === "guarded" && /^[^A-Z]/.test(name))
      slot.become("argument", slot.scope, STRING);
    return slot;
  }

  private copyOf(outside: Slot): Slot {
    const copy = new Slot(outside.name, outside.kind, this.script.span);
    copy.standsFor = outside;
    copy.current = outside.current;
    copy.isSet = outside.isSet;
    this.own.set(outside.name, copy);
    return copy;
  }

  private declare(name: string, type?: Type): Slot {
    const slot = this.findings.declare(name, "script", this.script.span);
    if (type) slot.current = type;
    this.own.set(name, slot);
    return slot;
  }

  /** Blocks are not followed in the order that they run, so an assignment may not have been seen yet. */
  private isAssignedBefore(name: string, read: Span, mayRunLater: boolean): boolean {
    const assignment = (this.firstAssignments ??= firstAssignments(this.script)).get(name);
    if (!assignment) return false;
    if (assignment.end <= read.start) return true;
    return mayRunLater && read.start < assignment.start && this.findings.certainty !== "guarded";
  }
}

/** A block's own name counts as assigned inside it. */
function firstAssignments(script: Script): Map<string, Span> {
  const found = new Map<string, Span>();
  walk(script, (node) => {
    if (node.kind !== "assignment") return;
    for (const { text, span } of targetNames(node.target)) {
      if (!found.has(text)) found.set(text, node.value.kind === "block" ? span : node.span);
    }
  });
  return found;
}
