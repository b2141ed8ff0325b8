import { FSArray, NO, YES, type Value } from "../values";
import { isPlainNumber } from "../values/array";
import { calculate, CALCULATIONS, canCalculate, compare, COMPARISONS } from "./arithmetic";

const MATHS = new Set(
  `max: min: raisedTo: between:and: abs negated sign floor ceiling truncated integerPart fractionPart sqrt ln log
   exp erf erfc sin cos tan sinh cosh tanh arcSin arcCos arcTan arcSinh arcCosh arcTanh`.split(/\s+/),
);

/** Any other broadcast makes an array of doubles store objects from then on. */
export function keepsDoubles(selector: string): boolean {
  return CALCULATIONS.has(selector) || COMPARISONS.has(selector) || MATHS.has(selector);
}

/** Arithmetic or comparison over a whole array of doubles. Undefined if each element needs its own message. */
export function broadcastOverNumbers(
  receiver: FSArray,
  selector: string,
  argument: Value,
): FSArray | undefined {
  const left = receiver.numbers;
  const right =
    argument instanceof FSArray ? argument.numbers : isPlainNumber(argument) ? [argument.value] : undefined;
  if (!left || !right) return undefined;
  const stride = argument instanceof FSArray ? 1 : 0;
  const calculation = CALCULATIONS.get(selector);
  if (calculation !== undefined) return calculateAll(calculation, left, right, stride);
  const comparison = COMPARISONS.get(selector);
  return comparison === undefined ? undefined : compareAll(comparison, left, right, stride);
}

function calculateAll(
  operation: number,
  left: readonly number[],
  right: readonly number[],
  stride: number,
): FSArray | undefined {
  if (!canCalculate(operation, 0) && right.includes(0)) return undefined;
  const results = left.slice();
  for (let index = 0; index < results.length; index++) {
    results[index] = calculate(operation, results[index] ?? 0, right[index * stride] ?? 0);
  }
  return FSArray.ofNumbers(results);
}

function compareAll(
  operation: number,
  left: readonly number[],
  right: readonly number[],
  stride: number,
): FSArray {
  const results = new Array<Value>(left.length);
  for (let index = 0; index < left.length; index++) {
    results[index] = compare(operation, left[index] ?? 0, right[index * stride] ?? 0) ? YES : NO;
  }
  return FSArray.of(results);
}

/** `numbers \ #+` and the like. Undefined if each step needs its own message. */
export function reduceNumbers(numbers: readonly number[], selector: string): number | undefined {
  const operation = CALCULATIONS.get(selector);
  if (operation === undefined || !canCalculate(operation, 0)) return undefined;
  let result = numbers[0] ?? 0;
  for (let index = 1; index < numbers.length; index++)
    result = calculate(operation, result, numbers[index] ?? 0);
  return result;
}
