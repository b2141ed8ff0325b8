import type { Block, Expression, StringLiteral } from "../../fscript/syntax/tree";
import type { Expression as TagExpression } from "../../template";
import type { Span, Word } from "../../text/span";
import { STRING, UNKNOWN, type Type } from "../../types";
import { RESERVED_TYPES } from "../model/reserved";
import type { KeyUse, MessageUse } from "../model/uses";
import type { Certainty, Occurrence, Variable, VariableKind } from "../model/variable";
import { join } from "../types/join";
import type { Members } from "../types/members";
import { Slot } from "./scope";
import { growable, type OpenStringUse, type Traced } from "./traced";

/** What reaches a page from outside it. */
export interface Surroundings {
  readonly members: Members;
  readonly arguments: ReadonlySet<string>;
  readonly variables: ReadonlyMap<string, { readonly kind: VariableKind; readonly type: Type }>;
  /** Whether any page of the report defines a method of this name. */
  readonly definesSelector: (selector: string) => boolean;
  /** For an excerpt: the variables of the page above it, outermost first. */
  readonly inherited?: readonly Inherited[];
}

export interface Inherited {
  readonly variable: Variable;
  readonly type: Type;
}

export interface Manner {
  readonly inScript: boolean;
  readonly form?: Occurrence["form"];
  readonly certainty?: Certainty;
}

/** What following a page has found so far, and how sure it is that the place reached will run. */
export class Findings {
  readonly variables: Slot[] = [];
  readonly occurrences: Occurrence[] = [];
  readonly messages: MessageUse[] = [];
  readonly keys: KeyUse[] = [];
  readonly strings: OpenStringUse[] = [];
  readonly types = new Map<Expression | TagExpression, Type>();
  readonly storedKeys = new Set<string>();
  readonly definedSelectors = new Set<string>();
  readonly followedBlocks = new Set<Block>();
  readonly tentative: Span[] = [];
  publishesComputedNames = false;
  readsComputedNames = false;
  certainty: Certainty = "always";
  readonly members: Members;
  /** False while a block is followed a second time, for its answer and its effects alone. */
  private isRecording = true;

  private readonly usedLiterals = new Set<StringLiteral>();
  private readonly pageSlots = new Map<string, Slot>();
  /** For each branch that is open: the types that it replaced. */
  private readonly branches: Map<Slot, Traced>[] = [];

  constructor(
    surroundings: Surroundings,
    private readonly wholeFile: Span,
  ) {
    this.members = surroundings.members;
    for (const each of surroundings.inherited ?? []) this.inherit(each);
    for (const [name, type] of RESERVED_TYPES) this.supply(name, "reserved", type);
    for (const name of surroundings.arguments) this.supply(name, "argument", STRING);
    for (const [name, { kind, type }] of surroundings.variables) this.supply(name, kind, type);
  }

  declare(name: string, kind: VariableKind, scope: Span): Slot {
    const slot = new Slot(name, kind, scope);
    if (this.isRecording) this.variables.push(slot);
    return slot;
  }

  /** A name that every later tag and script sees, if it is known so far. */
  findPageSlot(name: string): Slot | undefined {
    return this.pageSlots.get(name);
  }

  pageSlot(name: string): Slot {
    return this.pageSlots.get(name) ?? this.supply(name, "unresolved", UNKNOWN);
  }

  read(slot: Slot, span: Span, manner: Manner): Traced {
    this.record(slot, span, manner, false, slot.current);
    return slot.current;
  }

  write(slot: Slot, span: Span, type: Traced, manner: Manner): void {
    const branch = this.branches.at(-1);
    if (branch && !branch.has(slot)) branch.set(slot, slot.current);
    slot.current = growable(type);
    slot.type = join(slot.type, slot.current);
    slot.isSet = true;
    this.record(slot, span, manner, true, slot.current);
  }

  /** Sets a variable for the rest of the page. */
  publish({ text, span }: Word, kind: VariableKind, type: Traced, manner: Manner): Slot {
    const slot = this.pageSlot(text);
    if (slot.kind === "unresolved") slot.become(kind, { start: span.end, end: this.wholeFile.end });
    this.write(slot, span, type, manner);
    return slot;
  }

  /** Gives a page's variable a second name, unless that is taken. */
  alias(name: string, slot: Slot): void {
    if (!this.pageSlots.has(name)) this.pageSlots.set(name, slot);
  }

  noteType(node: Expression, type: Type): void {
    if (this.isRecording) this.types.set(node, type);
  }

  noteMessage(use: MessageUse): void {
    if (this.isRecording) this.messages.push(use);
  }

  noteString(use: OpenStringUse): void {
    if (this.isRecording || !this.usedLiterals.has(use.literal)) this.strings.push(use);
    this.usedLiterals.add(use.literal);
  }

  /** Records a block's names and messages only the first time that it is followed. */
  inBlock<T>(block: Block, follow: () => T): T {
    const { isRecording } = this;
    this.isRecording = !this.followedBlocks.has(block);
    this.followedBlocks.add(block);
    const result = follow();
    this.isRecording = isRecording;
    return result;
  }

  /** Notes each key of a path, and gives the type at its end. */
  followKeys(start: Type, words: readonly Word[], within: KeyUse["within"]): Type {
    return this.members.follow(start, words, (word, owner, key) =>
      this.keys.push({ word, owner, key, within }),
    );
  }

  /** Follows code that may not run, or may run many times. Afterwards each variable may have either type. */
  branch<T>(certainty: Certainty, follow: () => T): T {
    const before = this.certainty;
    if (before !== "guarded" && before !== "maybeText") this.certainty = certainty;
    const replaced = new Map<Slot, Traced>();
    this.branches.push(replaced);
    const result = follow();
    this.branches.pop();
    const outer = this.branches.at(-1);
    for (const [slot, earlier] of replaced) {
      slot.current = growable(join(earlier, slot.current));
      if (outer && !outer.has(slot)) outer.set(slot, earlier);
    }
    this.certainty = before;
    return result;
  }

  get depth(): number {
    return this.branches.length;
  }

  private supply(name: string, kind: VariableKind, type: Type): Slot {
    let slot = this.pageSlots.get(name);
    if (slot) return slot;
    this.pageSlots.set(name, (slot = new Slot(name, kind, this.wholeFile)));
    this.variables.push(slot);
    slot.type = slot.current = growable(type);
    return slot;
  }

  private inherit({ variable: { name, kind, scope, occurrences, loopVariable }, type }: Inherited): void {
    const slot = this.declare(name, kind, { start: scope.start, end: this.wholeFile.end });
    slot.type = slot.current = growable(type);
    slot.loopVariable = loopVariable;
    const write = occurrences.find(({ isWrite }) => isWrite);
    if (write) slot.occurrences.push({ ...write, variable: slot, type });
    this.pageSlots.set(name, slot);
  }

  private record(slot: Slot, span: Span, manner: Manner, isWrite: boolean, type: Type): void {
    if (!this.isRecording) return;
    const variable = slot.standsFor ?? slot;
    const occurrence: Occurrence = {
      variable,
      span,
      form: manner.form ?? "plain",
      isWrite,
      inScript: manner.inScript,
      certainty: manner.certainty ?? this.certainty,
      isSet: slot.isSet,
      type,
    };
    variable.occurrences.push(occurrence);
    this.occurrences.push(occurrence);
  }
}
