import { FSArray, type Value } from "../values";
import { isPlainNumber, type Numbers } from "../values/array";
import { Progression } from "../values/progression";
import { calculate, CALCULATIONS, canCalculate, compare, COMPARISONS } from "./arithmetic";
import { calculateIntegers } from "./integer-arrays";

const MATHS = new Set(
  `max: min: raisedTo: between:and: abs negated sign floor ceiling truncated integerPart fractionPart sqrt ln log
   exp erf erfc sin cos tan sinh cosh tanh arcSin arcCos arcTan arcSinh arcCosh arcTanh`.split(/\s+/),
);

/** Any other broadcast makes an array of doubles store objects from then on. */
export function keepsDoubles(selector: string): boolean {
  return CALCULATIONS.has(selector) || COMPARISONS.has(selector) || MATHS.has(selector);
}

export function iota(count: number): FSArray {
  return FSArray.ofNumbers(new Progression(0, 1, count));
}

/** Arithmetic or comparison over a whole array of doubles. Undefined if each element needs its own message. */
export function broadcastOverNumbers(
  receiver: FSArray,
  selector: string,
  argument: Value,
): FSArray | undefined {
  const single = isPlainNumber(argument) ? argument.value : undefined;
  const operand = argument instanceof FSArray ? argument.progression : single;
  const progression = operand === undefined ? undefined : receiver.progression?.calculate(selector, operand);
  if (progression) return FSArray.ofNumbers(progression);
  const left = receiver.numbers;
  const right = argument instanceof FSArray ? argument.numbers : single;
  if (!left || right === undefined) return undefined;
  const comparison = COMPARISONS.get(selector);
  if (comparison !== undefined) return FSArray.ofFlags(compareAll(comparison, left, right));
  const calculation = CALCULATIONS.get(selector);
  if (calculation === undefined) return undefined;
  if (!canCalculate(calculation, 0) && (typeof right === "number" ? right === 0 : right.includes(0)))
    return undefined;
  return FSArray.ofNumbers(
    calculateIntegers(selector, left, right) ?? calculateDoubles(calculation, left, right),
  );
}

function operandAt(operand: Numbers | number, index: number): number {
  return typeof operand === "number" ? operand : (operand[index] ?? 0);
}

function calculateDoubles(operation: number, left: Numbers, right: Numbers | number): Float64Array {
  const results = new Float64Array(left.length);
  for (let index = 0; index < results.length; index++)
    results[index] = calculate(operation, left[index] ?? 0, operandAt(right, index));
  return results;
}

function compareAll(operation: number, left: Numbers, right: Numbers | number): Uint8Array {
  const flags = new Uint8Array(left.length);
  for (let index = 0; index < flags.length; index++)
    flags[index] = compare(operation, left[index] ?? 0, operandAt(right, index)) ? 1 : 0;
  return flags;
}

/** `numbers where:comparison`. Undefined if either array is stored otherwise. */
export function filterNumbers({ numbers }: FSArray, { flags }: FSArray): FSArray | undefined {
  if (!numbers || flags?.length !== numbers.length) return undefined;
  const kept = numbers instanceof Int32Array ? new Int32Array(flags.length) : new Float64Array(flags.length);
  const count = copyFlagged(numbers, flags, kept);
  return FSArray.ofNumbers(count < kept.length / 4 ? kept.slice(0, count) : kept.subarray(0, count));
}

function copyFlagged(numbers: Numbers, flags: Uint8Array, kept: Int32Array | Float64Array): number {
  let count = 0;
  for (let index = 0; index < flags.length; index++)
    if (flags[index] === 1) kept[count++] = numbers[index] ?? 0;
  return count;
}

/** `numbers \ #+` and the like. Undefined if each step needs its own message. */
export function reduceNumbers(numbers: Numbers, selector: string): number | undefined {
  const operation = CALCULATIONS.get(selector);
  if (operation === undefined || !canCalculate(operation, 0)) return undefined;
  if (selector === "+") return sum(numbers);
  let result = numbers[0] ?? 0;
  for (let index = 1; index < numbers.length; index++)
    result = calculate(operation, result, numbers[index] ?? 0);
  return result;
}

/** A loop of its own, so that large totals do not teach `calculate` to expect more than small integers. */
function sum(numbers: Numbers): number {
  let total = numbers[0] ?? 0;
  for (let index = 1; index < numbers.length; index++) total += numbers[index] ?? 0;
  return total;
}
