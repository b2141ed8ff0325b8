// How the template language reads values. It differs from F-Script: text can be a number, and 0 is false.
import type { Runtime } from "../../fscript/runtime";
import {
  FSBoolean,
  FSDate,
  FSNumber,
  FSString,
  isEqual,
  VOID_OBJECT,
  type Value,
} from "../../fscript/values";
import type { Comparison } from "../../template";

const LEADING_NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const LARGEST_INTEGER = 2 ** 31 - 1;

/** Undefined unless the value is a number, a Boolean or text that begins with a number. */
export function numberIn(value: Value): number | undefined {
  if (value instanceof FSNumber) return value.value;
  if (value instanceof FSString) {
    const digits = LEADING_NUMBER.exec(value.text);
    return digits ? Number(digits[0]) : undefined;
  }
  return value instanceof FSBoolean ? Number(value.isTrue) : undefined;
}

export function integerIn(value: Value): number {
  const whole = Math.trunc(numberIn(value) ?? 0) || 0;
  return Math.max(-LARGEST_INTEGER - 1, Math.min(whole, LARGEST_INTEGER));
}

export function isTrue(value: Value): boolean {
  return value !== null && !(value instanceof FSString && value.text === "") && numberIn(value) !== 0;
}

/** What a field prints. */
export function printed(value: Value, runtime: Runtime): string {
  if (value instanceof FSString) return value.text;
  if (value instanceof FSNumber) return value.description();
  if (value === null || value === VOID_OBJECT) return "";
  return value instanceof FSBoolean ? String(Number(value.isTrue)) : runtime.describe(value);
}

/** MiscMerge compares numbers as 32-bit floats. */
export function compareNumbers(operator: Comparison, left: number, right: number): boolean {
  return ordered(operator, Math.fround(left), Math.fround(right));
}

export function compare(operator: Comparison, left: Value, right: Value, runtime: Runtime): boolean {
  if (left === null || right === null)
    return ordered(operator, Number(left !== null), Number(right !== null));
  const leftNumber = numberIn(left);
  const rightNumber = leftNumber === undefined ? undefined : numberIn(right);
  if (leftNumber !== undefined && rightNumber !== undefined)
    return compareNumbers(operator, leftNumber, rightNumber);
  if (operator === "==" || operator === "!=") return isEqual(left, right) === (operator === "==");
  if (left instanceof FSDate && right instanceof FSDate)
    return ordered(operator, left.seconds, right.seconds);
  return ordered(operator, printed(left, runtime), printed(right, runtime));
}

function ordered<Kind extends number | string>(operator: Comparison, left: Kind, right: Kind): boolean {
  switch (operator) {
    case "==":
      return left === right;
    case "!=":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
  }
}
