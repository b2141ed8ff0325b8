import { calculate, CALCULATIONS, canCalculate, compare, COMPARISONS } from "../runtime/arithmetic";
import type { Held } from "../runtime/workspace";
import type { Expression, Send } from "../syntax/tree";
import { NO, VOID_OBJECT, YES, type Value } from "../values";
import { isPlainNumber } from "../values/array";
import type { Scope } from "./context";
import { compileExpression } from "./expressions";
import { boxed, type Code, type Frame, type Step } from "./frame";
import { CallSite } from "./sends";

// These are classes, not closures, because the JIT can inline a method and cannot inline one closure among many.

/** An operand of arithmetic. Literals and variables are read in place. */
class Operand {
  private readonly literal: number | undefined;
  private readonly cell: number = -1;
  private readonly slot: number = -1;
  private readonly calculation: Calculation | undefined;
  readonly code: Code;

  constructor(node: Expression, scope: Scope) {
    this.calculation = compileCalculation(node, scope);
    this.code = this.calculation?.code ?? compileExpression(node, scope);
    this.literal = node.kind === "number" ? node.value : undefined;
    if (node.kind !== "name") return;
    const local = scope.findLocal(node.text);
    if (local?.levels === 0) this.slot = local.index;
    else if (scope.isTopLevel(node.text)) this.cell = scope.cellOf(node.text);
  }

  read(frame: Frame): Held {
    if (this.literal !== undefined) return this.literal;
    const held =
      this.cell >= 0 ? frame.cells[this.cell]?.held : this.slot >= 0 ? frame.slots[this.slot] : undefined;
    if (held !== undefined) return held;
    return this.calculation ? this.calculation.bare(frame) : this.code(frame);
  }

  /** The object for what `read` has just given. A literal or a variable has one of its own. */
  objectFor(held: Held, frame: Frame): Value {
    return this.literal !== undefined || this.cell >= 0 || this.slot >= 0 ? this.code(frame) : boxed(held);
  }
}

/** A message between two numbers, which is really sent only if they turn out to be something else. */
class Operation {
  protected readonly left: Operand;
  protected readonly right: Operand;
  private readonly site: CallSite;

  constructor(
    protected readonly operation: number,
    node: Send,
    argument: Expression,
    scope: Scope,
  ) {
    this.left = new Operand(node.receiver, scope);
    this.right = new Operand(argument, scope);
    this.site = new CallSite(node, scope);
  }

  protected sendPlainly(frame: Frame): Value {
    return this.site.send(this.left.code(frame), [this.right.code(frame)], frame);
  }

  protected send(receiver: Held, argument: Held, frame: Frame): Value {
    return this.site.send(boxed(receiver), [this.right.objectFor(argument, frame)], frame);
  }
}

export class Calculation extends Operation {
  readonly code: Code = (frame) => boxed(this.bare(frame));

  /** The result stays a bare number for as long as nothing can ask for its identity. */
  bare(frame: Frame): Held {
    if (!frame.runtime.mayInline) return this.sendPlainly(frame);
    const receiver = this.left.read(frame);
    const argument = this.right.read(frame);
    const a = unboxed(receiver);
    const b = unboxed(argument);
    return typeof a === "number" && typeof b === "number" && canCalculate(this.operation, b)
      ? calculate(this.operation, a, b)
      : this.send(receiver, argument, frame);
  }
}

class Comparison extends Operation {
  readonly code: Code = (frame) => this.result(frame);

  result(frame: Frame): Value {
    if (!frame.runtime.mayInline) return this.sendPlainly(frame);
    const receiver = this.left.read(frame);
    const argument = this.right.read(frame);
    const a = unboxed(receiver);
    const b = unboxed(argument);
    if (typeof a !== "number" || typeof b !== "number") return this.send(receiver, argument, frame);
    return compare(this.operation, a, b) ? YES : NO;
  }
}

function unboxed(held: Held): Held {
  return typeof held === "number" || !isPlainNumber(held) ? held : held.value;
}

function soleArgument(node: Send): Expression | undefined {
  return node.pattern || node.receiver.kind === "super" ? undefined : node.args[0];
}

/** Undefined unless the node is `+ - * /` or `rem:`. */
export function compileCalculation(node: Expression, scope: Scope): Calculation | undefined {
  if (node.kind === "parenthesized") return compileCalculation(node.expression, scope);
  if (node.kind !== "send") return undefined;
  const [operation, argument] = [CALCULATIONS.get(node.selector), soleArgument(node)];
  return operation === undefined || !argument ? undefined : new Calculation(operation, node, argument, scope);
}

/** Undefined unless the node is `< <= > >= =` or `~=`. */
export function compileComparison(node: Send, scope: Scope): Comparison | undefined {
  const [operation, argument] = [COMPARISONS.get(node.selector), soleArgument(node)];
  return operation === undefined || !argument ? undefined : new Comparison(operation, node, argument, scope);
}

/** `total := total + 1`, for a top-level variable. */
class CalculatedAssignment {
  constructor(
    private readonly cell: number,
    private readonly calculation: Calculation,
  ) {}

  result(frame: Frame): Value {
    const cell = frame.cells[this.cell];
    if (cell) cell.held = this.calculation.bare(frame);
    return VOID_OBJECT;
  }
}

/** Undefined unless the statement is a comparison, or assigns a calculation to a top-level variable. */
export function compileNumberStep(node: Expression, scope: Scope): Step | undefined {
  if (node.kind === "send") return compileComparison(node, scope);
  if (node.kind !== "assignment" || node.target.kind !== "name" || !scope.isTopLevel(node.target.text))
    return undefined;
  const calculation = compileCalculation(node.value, scope);
  return calculation && new CalculatedAssignment(scope.cellOf(node.target.text), calculation);
}
