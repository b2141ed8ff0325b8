import { calculate, CALCULATIONS, canCalculate, compare, COMPARISONS } from "../runtime/arithmetic";
import type { Held } from "../runtime/workspace";
import type { Assignment, Expression, Send } from "../syntax/tree";
import { NO, VOID_OBJECT, YES, type Value } from "../values";
import { isPlainNumber } from "../values/array";
import type { Scope } from "./context";
import { compileExpression } from "./expressions";
import { boxed, type Code, type Frame } from "./frame";
import { CallSite } from "./sends";

/** Code whose number stays bare for as long as nothing can ask for its identity. */
export type BareCode = (frame: Frame) => Held;

interface Operand {
  readonly bare: BareCode;
  readonly code: Code;
  /** A literal or a variable has an object of its own, which `code` gives without side effects. */
  readonly hasObject: boolean;
}

/** Undefined unless the node is `+ - * /` or `rem:`. */
export function compileCalculation(node: Expression, scope: Scope): BareCode | undefined {
  if (node.kind === "parenthesized") return compileCalculation(node.expression, scope);
  if (node.kind !== "send") return undefined;
  const [operation, argument] = [CALCULATIONS.get(node.selector), soleArgument(node)];
  if (operation === undefined || !argument) return undefined;
  const { left, right, send, sendPlainly } = compileOperands(node, argument, scope);
  const general: BareCode = (frame) => {
    if (!frame.runtime.mayInline) return sendPlainly(frame);
    const receiver = left(frame);
    const other = right(frame);
    const a = unboxed(receiver);
    const b = unboxed(other);
    return typeof a === "number" && typeof b === "number" && canCalculate(operation, b)
      ? calculate(operation, a, b)
      : send(receiver, other, frame);
  };
  const counter = counterOf(node.receiver, argument, scope);
  if (!counter || !canCalculate(operation, counter.literal)) return general;
  const { cell, literal } = counter;
  return (frame) => {
    const held = frame.cells[cell]?.held;
    return typeof held === "number" && frame.runtime.mayInline
      ? calculate(operation, held, literal)
      : general(frame);
  };
}

/** `total := total + …` on a top-level variable, in one piece: a call costs more than the sum. Otherwise undefined. */
export function compileUpdate({ target, value }: Assignment, scope: Scope): Code | undefined {
  if (target.kind !== "name" || value.kind !== "send" || !scope.isTopLevel(target.text)) return undefined;
  const [operation, argument] = [CALCULATIONS.get(value.selector), soleArgument(value)];
  const isOwn = value.receiver.kind === "name" && value.receiver.text === target.text;
  if (operation === undefined || !argument || !isOwn) return undefined;
  const { right, send, sendPlainly } = compileOperands(value, argument, scope);
  const index = scope.cellOf(target.text);
  const literal = argument.kind === "number" ? argument.value : undefined;
  return (frame) => {
    const cell = frame.cells[index];
    if (cell === undefined) return VOID_OBJECT;
    const a = unboxed(cell.held ?? null);
    if (typeof a !== "number" || !frame.runtime.mayInline) {
      cell.held = sendPlainly(frame);
      return VOID_OBJECT;
    }
    const other = literal ?? right(frame);
    const b = unboxed(other);
    cell.held =
      typeof b === "number" && canCalculate(operation, b)
        ? calculate(operation, a, b)
        : send(a, other, frame);
    return VOID_OBJECT;
  };
}

/** Undefined unless the node is `< <= > >= =` or `~=`. */
export function compileComparison(node: Send, scope: Scope): Code | undefined {
  const [operation, argument] = [COMPARISONS.get(node.selector), soleArgument(node)];
  if (operation === undefined || !argument) return undefined;
  const { left, right, send, sendPlainly } = compileOperands(node, argument, scope);
  const general: Code = (frame) => {
    if (!frame.runtime.mayInline) return sendPlainly(frame);
    const receiver = left(frame);
    const other = right(frame);
    const a = unboxed(receiver);
    const b = unboxed(other);
    if (typeof a !== "number" || typeof b !== "number") return send(receiver, other, frame);
    return compare(operation, a, b) ? YES : NO;
  };
  const counter = counterOf(node.receiver, argument, scope);
  if (!counter) return general;
  const { cell, literal } = counter;
  return (frame) => {
    const held = frame.cells[cell]?.held;
    if (typeof held !== "number" || !frame.runtime.mayInline) return general(frame);
    return compare(operation, held, literal) ? YES : NO;
  };
}

export function boxing(bare: BareCode): Code {
  return (frame) => boxed(bare(frame));
}

function soleArgument(node: Send): Expression | undefined {
  return node.pattern || node.receiver.kind === "super" ? undefined : node.args[0];
}

/** `i + 1` and `i < 100`, the stuff of tight loops, read their operands in place. */
function counterOf(
  receiver: Expression,
  argument: Expression,
  scope: Scope,
): { cell: number; literal: number } | undefined {
  if (receiver.kind !== "name" || argument.kind !== "number" || !scope.isTopLevel(receiver.text))
    return undefined;
  return { cell: scope.cellOf(receiver.text), literal: argument.value };
}

interface Operands {
  readonly left: BareCode;
  readonly right: BareCode;
  /** Really sends the message, to operands that turned out not to be plain numbers. */
  readonly send: (receiver: Held, argument: Held, frame: Frame) => Value;
  /** Evaluates the operands and sends the message, with no shortcut. */
  readonly sendPlainly: Code;
}

function compileOperands(node: Send, argumentNode: Expression, scope: Scope): Operands {
  const [left, right] = [compileOperand(node.receiver, scope), compileOperand(argumentNode, scope)];
  const site = new CallSite(node, scope);
  return {
    left: left.bare,
    right: right.bare,
    send: (receiver, argument, frame) =>
      site.send(boxed(receiver), [right.hasObject ? right.code(frame) : boxed(argument)], frame),
    sendPlainly: (frame) => site.send(left.code(frame), [right.code(frame)], frame),
  };
}

function compileOperand(node: Expression, scope: Scope): Operand {
  const calculation = compileCalculation(node, scope);
  if (calculation) return { bare: calculation, code: boxing(calculation), hasObject: false };
  const code = compileExpression(node, scope);
  const inPlace = (bare: BareCode): Operand => ({ bare, code, hasObject: true });
  if (node.kind === "number") {
    const { value } = node;
    return inPlace(() => value);
  }
  if (node.kind === "name" && scope.isTopLevel(node.text)) {
    const cell = scope.cellOf(node.text);
    return inPlace((frame) => frame.cells[cell]?.held ?? code(frame));
  }
  const local = node.kind === "name" ? scope.findLocal(node.text) : undefined;
  return local
    ? inPlace((frame) => frame.slotsAt(local.levels)[local.index] ?? null)
    : { bare: code, code, hasObject: false };
}

function unboxed(held: Held): Held {
  return typeof held === "number" || !isPlainNumber(held) ? held : held.value;
}
