import type { Numbers } from "../values/array";
import { Progression } from "../values/progression";
import type { Budget } from "./budget";

/**
 * The indexes that put the numbers in ascending order, ties in their own order. It is a merge sort,
 * because the built-in sort spends most of its time on calling the comparison.
 */
export function ascendingIndexes(numbers: Numbers, budget: Budget): Int32Array {
  const keys = new Float64Array(numbers);
  const count = keys.length;
  let from = new Progression(0, 1, count).numbers();
  let to: Int32Array = new Int32Array(count);
  for (let width = 1; width < count; width *= 2) {
    budget.spend(count);
    for (let start = 0; start < count; start += 2 * width)
      merge(keys, from, to, start, Math.min(start + width, count), Math.min(start + 2 * width, count));
    [from, to] = [to, from];
  }
  return from;
}

function merge(
  keys: Float64Array,
  from: Int32Array,
  to: Int32Array,
  start: number,
  middle: number,
  end: number,
): void {
  let left = start;
  let right = middle;
  for (let next = start; next < end; next++) {
    const takesRight =
      left === middle || (right < end && (keys[from[right] ?? 0] ?? 0) < (keys[from[left] ?? 0] ?? 0));
    to[next] = from[takesRight ? right++ : left++] ?? 0;
  }
}
