import { calculate, CALCULATIONS, canCalculate, compare, COMPARISONS } from "../runtime/arithmetic";
import type { Held } from "../runtime/workspace";
import type { Expression, Send } from "../syntax/tree";
import { NO, YES, type Value } from "../values";
import { isPlainNumber } from "../values/array";
import type { Scope } from "./context";
import { compileExpression } from "./expressions";
import { boxed, type Code, type Frame } from "./frame";
import { CallSite } from "./sends";

/** Code whose result stays a bare number for as long as nothing can ask for its identity. */
export interface Calculation {
  readonly bare: (frame: Frame) => Held;
  readonly boxed: Code;
}

/** An operand of arithmetic. Literals and variables are read in place, which saves a call for each. */
class Operand {
  private readonly literal: number | undefined;
  private readonly cell: number = -1;
  private readonly slot: number = -1;
  private readonly bare: (frame: Frame) => Held;
  readonly boxed: Code;

  constructor(node: Expression, scope: Scope) {
    const calculation = compileCalculation(node, scope);
    this.boxed = calculation?.boxed ?? compileExpression(node, scope);
    this.bare = calculation?.bare ?? this.boxed;
    this.literal = node.kind === "number" ? node.value : undefined;
    if (node.kind !== "name") return;
    const local = scope.findLocal(node.text);
    if (local?.levels === 0) this.slot = local.index;
    else if (!local && !scope.isInMethod) this.cell = scope.cellOf(node.text);
  }

  read(frame: Frame): Held {
    if (this.literal !== undefined) return this.literal;
    if (this.cell >= 0) return frame.cells[this.cell]?.held ?? this.boxed(frame);
    return this.slot >= 0 ? (frame.slots[this.slot] ?? null) : this.bare(frame);
  }

  /** The object for what `read` has just given. A literal or a variable has one of its own. */
  objectFor(held: Held, frame: Frame): Value {
    return this.literal !== undefined || this.cell >= 0 || this.slot >= 0 ? this.boxed(frame) : boxed(held);
  }
}

function unboxed(held: Held): number | undefined {
  return typeof held === "number" ? held : isPlainNumber(held) ? held.value : undefined;
}

function operandsOf(node: Send, scope: Scope): { left: Operand; right: Operand; site: CallSite } | undefined {
  const [argument] = node.args;
  if (!argument || node.pattern || node.receiver.kind === "super") return undefined;
  return {
    left: new Operand(node.receiver, scope),
    right: new Operand(argument, scope),
    site: new CallSite(node, scope),
  };
}

/** Undefined unless the node is `+ - * /` or `rem:`. */
export function compileCalculation(node: Expression, scope: Scope): Calculation | undefined {
  if (node.kind === "parenthesized") return compileCalculation(node.expression, scope);
  const operation = node.kind === "send" ? CALCULATIONS.get(node.selector) : undefined;
  const operands = node.kind === "send" && operation !== undefined ? operandsOf(node, scope) : undefined;
  if (operation === undefined || !operands) return undefined;
  const { left, right, site } = operands;
  const bare = (frame: Frame): Held => {
    if (!frame.runtime.mayInline) return site.send(left.boxed(frame), [right.boxed(frame)], frame);
    const receiver = left.read(frame);
    const argument = right.read(frame);
    const a = unboxed(receiver);
    const b = unboxed(argument);
    if (a !== undefined && b !== undefined && canCalculate(operation, b)) return calculate(operation, a, b);
    return site.send(boxed(receiver), [right.objectFor(argument, frame)], frame);
  };
  return { bare, boxed: (frame) => boxed(bare(frame)) };
}

/** Undefined unless the node is `< <= > >= =` or `~=`. */
export function compileComparison(node: Send, scope: Scope): Code | undefined {
  const operation = COMPARISONS.get(node.selector);
  const operands = operation === undefined ? undefined : operandsOf(node, scope);
  if (operation === undefined || !operands) return undefined;
  const { left, right, site } = operands;
  return (frame) => {
    if (!frame.runtime.mayInline) return site.send(left.boxed(frame), [right.boxed(frame)], frame);
    const receiver = left.read(frame);
    const argument = right.read(frame);
    const a = unboxed(receiver);
    const b = unboxed(argument);
    if (a !== undefined && b !== undefined) return compare(operation, a, b) ? YES : NO;
    return site.send(boxed(receiver), [right.objectFor(argument, frame)], frame);
  };
}
