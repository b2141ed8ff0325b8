import type { Numbers } from "../values/array";

/**
 * Fills `results`, or gives up at the first that is not a small integer; -0 is not. `step` is 0 where one
 * right operand serves for all. A loop for each operation is compiled sooner, and runs faster, than one for all.
 */
type Loop = (left: Int32Array, right: Int32Array, step: number, results: Int32Array) => boolean;

const addOrSubtract =
  (sign: number): Loop =>
  (left, right, step, results) => {
    for (let index = 0; index < results.length; index++) {
      const result = (left[index] ?? 0) + sign * (right[index * step] ?? 0);
      if ((result | 0) !== result) return false;
      results[index] = result;
    }
    return true;
  };

const multiply: Loop = (left, right, step, results) => {
  for (let index = 0; index < results.length; index++) {
    const a = left[index] ?? 0;
    const b = right[index * step] ?? 0;
    const result = a * b;
    if ((result | 0) !== result || ((a | b) < 0 && result === 0)) return false;
    results[index] = result;
  }
  return true;
};

const remainder: Loop = (left, right, step, results) => {
  for (let index = 0; index < results.length; index++) {
    const a = left[index] ?? 0;
    if (a < 0) return false;
    results[index] = a % (right[index * step] ?? 1);
  }
  return true;
};

const LOOPS = new Map([
  ["+", addOrSubtract(1)],
  ["-", addOrSubtract(-1)],
  ["*", multiply],
  ["rem:", remainder],
]);

/** Whole-array arithmetic in half the memory of doubles. Undefined unless all numbers are small integers. */
export function calculateIntegers(
  selector: string,
  left: Numbers,
  right: Numbers | number,
): Int32Array | undefined {
  const loop = LOOPS.get(selector);
  const isSingle = typeof right === "number";
  const others = isSingle && Object.is(right | 0, right) ? Int32Array.of(right) : right;
  if (!loop || !(left instanceof Int32Array) || !(others instanceof Int32Array)) return undefined;
  const results = new Int32Array(left.length);
  return loop(left, others, isSingle ? 0 : 1, results) ? results : undefined;
}
