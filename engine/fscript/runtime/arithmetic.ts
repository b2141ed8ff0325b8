/**
 * The number operations that compiled code and whole arrays do without sending a message.
 * Whatever would be an error is left to the method, which words it.
 */

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const REMAINDER = 4;

export const CALCULATIONS: ReadonlyMap<string, number> = new Map([
  ["+", ADD],
  ["-", SUBTRACT],
  ["*", MULTIPLY],
  ["/", DIVIDE],
  ["rem:", REMAINDER],
]);

export function canCalculate(operation: number, right: number): boolean {
  return operation < DIVIDE || right !== 0;
}

export function calculate(operation: number, left: number, right: number): number {
  switch (operation) {
    case ADD:
      return left + right;
    case SUBTRACT:
      return left - right;
    case MULTIPLY:
      return left * right;
    case DIVIDE:
      return left / right;
    default:
      return remainder(left, right);
  }
}

/** Once `%` has seen a large number or a fraction it calls C's slow `fmod`, so small integers get one of their own. */
function remainder(left: number, right: number): number {
  return left > 0 && (left | 0) === left && (right | 0) === right ? (left | 0) % (right | 0) : left % right;
}

const LESS = 0;
const AT_MOST = 1;
const GREATER = 2;
const AT_LEAST = 3;
const EQUAL = 4;
const UNEQUAL = 5;

export const COMPARISONS: ReadonlyMap<string, number> = new Map([
  ["<", LESS],
  ["<=", AT_MOST],
  [">", GREATER],
  [">=", AT_LEAST],
  ["=", EQUAL],
  ["~=", UNEQUAL],
]);

export function compare(operation: number, left: number, right: number): boolean {
  switch (operation) {
    case LESS:
      return left < right;
    case AT_MOST:
      return left <= right;
    case GREATER:
      return left > right;
    case AT_LEAST:
      return left >= right;
    case EQUAL:
      return left === right;
    default:
      return left !== right;
  }
}
