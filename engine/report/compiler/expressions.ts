import { BoolNumber, FSArray, FSNumber, FSString, NULL_OBJECT, type Value } from "../../fscript/values";
import type { Binary, Comparison, Expression } from "../../template";
import type { Merge } from "../merge";
import type { CompileContext } from "./context";
import { compileKeyPath, type Evaluate } from "./key-paths";
import { compare, compareNumbers, isTrue, numberIn } from "./values";

export type Test = (merge: Merge) => boolean;

const ARITHMETIC = {
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  "/": (a: number, b: number): number => a / b,
  "%": (a: number, b: number): number => Math.trunc(a) % Math.trunc(b) || 0,
};

/** A part is missing only in a page that is not run, and counts as nil. */
export function compileExpression(expression: Expression | undefined, context: CompileContext): Evaluate {
  switch (expression?.kind) {
    case undefined:
      return () => null;
    case "key":
      return compileKeyPath(expression, context);
    case "literal": {
      const text = FSString.of(expression.text);
      return () => text;
    }
    case "group":
      return compileExpression(expression.inner, context);
    case "list": {
      const items = expression.items.map((item) => compileExpression(item, context));
      return (merge) => items.reduce<Value>((_earlier, item) => item(merge), null);
    }
    case "unary": {
      if (expression.operator === "not") return asNumber(compileCondition(expression, context));
      const operand = compileExpression(expression.operand, context);
      return (merge) => new FSNumber(0 - (numberIn(operand(merge)) ?? 0));
    }
    case "binary": {
      if (!isArithmetic(expression.operator)) return asNumber(compileCondition(expression, context));
      const calculate = ARITHMETIC[expression.operator];
      const left = compileExpression(expression.left, context);
      const right = compileExpression(expression.right, context);
      return (merge) => new FSNumber(calculate(numberIn(left(merge)) ?? 0, numberIn(right(merge)) ?? 0));
    }
  }
}

/** For `foreach`, `identify` and `in`, where `a, b` is an array and not its last item. */
export function compileList(expression: Expression | undefined, context: CompileContext): Evaluate {
  if (expression?.kind === "group") return compileList(expression.inner, context);
  if (expression?.kind !== "list") return compileExpression(expression, context);
  const items = expression.items.map((item) => compileExpression(item, context));
  return (merge) => FSArray.foundation(items.map((item) => item(merge) ?? NULL_OBJECT));
}

export function compileCondition(expression: Expression | undefined, context: CompileContext): Test {
  if (expression?.kind === "unary" && expression.operator === "not") {
    const operand = compileCondition(expression.operand, context);
    return (merge) => !operand(merge);
  }
  if (expression?.kind !== "binary" || isArithmetic(expression.operator)) {
    const value = compileExpression(expression, context);
    return (merge) => isTrue(value(merge));
  }
  const { operator } = expression;
  if (operator === "and" || operator === "or") {
    const left = compileCondition(expression.left, context);
    const right = compileCondition(expression.right, context);
    return operator === "and"
      ? (merge): boolean => left(merge) && right(merge)
      : (merge): boolean => left(merge) || right(merge);
  }
  if (operator === "in" || operator === "notin") return compileMembership(expression, context);
  return compileComparison(operator, expression, context);
}

function compileComparison(operator: Comparison, { left, right }: Binary, context: CompileContext): Test {
  const readLeft = compileExpression(left, context);
  // The 5000 in `total > 5000` is a key that stands for its own text. Read its digits only once.
  const constant = FSString.of(right.kind === "key" ? right.text : "");
  const constantNumber = numberIn(constant);
  const readRight =
    right.kind === "key" ? compileKeyPath(right, context, constant) : compileExpression(right, context);
  return (merge) => {
    const a = readLeft(merge);
    const b = readRight(merge);
    return b === constant && constantNumber !== undefined && a instanceof FSNumber
      ? compareNumbers(operator, a.value, constantNumber)
      : compare(operator, a, b, merge.runtime);
  };
}

function compileMembership({ operator, left, right }: Binary, context: CompileContext): Test {
  const readValue = compileExpression(left, context);
  const readList = compileList(right, context);
  return (merge) => {
    const value = readValue(merge);
    const list = readList(merge);
    const items = list instanceof FSArray ? list.items : [list];
    merge.runtime.budget.spend(items.length);
    const found = items.some((item) =>
      compare("==", value, item === NULL_OBJECT ? null : item, merge.runtime),
    );
    return found === (operator === "in");
  };
}

function isArithmetic(operator: string): operator is keyof typeof ARITHMETIC {
  return Object.hasOwn(ARITHMETIC, operator);
}

function asNumber(test: Test): Evaluate {
  return (merge) => new BoolNumber(Number(test(merge)));
}
