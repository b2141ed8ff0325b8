import { arrayOf, BOOLEAN, DATE, instanceOf, NUMBER, STRING } from "../../types";
import { fail, type Runtime } from "../runtime";
import { calculate, CALCULATIONS, canCalculate, compare, COMPARISONS } from "../runtime/arithmetic";
import { iota } from "../runtime/number-arrays";
import { methodsOf, param, type ClassPart, type MethodDefinition, type Parameter } from "../table";
import { formatNumber, FSBoolean, FSDate, FSNumber, FSPoint, type FSBlock } from "../values";
import { requireArity } from "./block";
import { mathsMethods } from "./maths";
import { equalityMethods } from "./any-object";
import { randomMethods } from "./random";

const { method, command } = methodsOf<FSNumber>();

const OPERATOR_DOCS = new Map([
  ["+", "The sum. All operators run from left to right: `2 + 3 * 4` is 20."],
  ["-", "The difference."],
  ["*", "The product."],
  ["/", "The quotient. Dividing by zero is an error."],
  ["rem:", "The remainder, with the receiver's sign."],
  ["<", "Whether it is less."],
  ["<=", "Whether it is less or equal."],
  [">", "Whether it is greater."],
  [">=", "Whether it is greater or equal."],
]);

function operatorMethods(): MethodDefinition[] {
  const other = param.number("other");
  const addend: Parameter<number> = {
    ...other,
    convert: (value) => (value instanceof FSBoolean ? Number(value.isTrue) : other.convert(value)),
  };
  return [...OPERATOR_DOCS].map(([selector, doc]) => {
    const calculation = CALCULATIONS.get(selector);
    const comparison = COMPARISONS.get(selector) ?? 0;
    if (calculation === undefined) {
      return method({
        selector,
        doc,
        params: [other],
        returns: BOOLEAN,
        run: ({ value }, right) => compare(comparison, value, right),
      });
    }
    return method({
      selector,
      doc,
      params: [selector === "+" ? addend : other],
      returns: NUMBER,
      run: ({ value }, right) =>
        canCalculate(calculation, right) ? calculate(calculation, value, right) : fail("Division by zero."),
    });
  });
}

/** The receiver, which some methods need to be a whole number in a range. */
export function wholeReceiver({ value }: FSNumber, least: number, most = Infinity): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return fail(
    `The receiver must be a whole number, ${most === Infinity ? `${least} or more` : `from ${least} to ${most}`}, but it is ${formatNumber(value)}.`,
  );
}

const LARGEST_BIT_PATTERN = 2 ** 32 - 1;

function bitMethod(
  selector: string,
  name: string,
  combine: (a: number, b: number) => number,
): MethodDefinition {
  return method({
    selector,
    params: [param.whole("other", 0, LARGEST_BIT_PATTERN)],
    returns: NUMBER,
    doc: `The bitwise ${name} of two whole numbers of 32 bits.`,
    run: (self, other) => combine(wholeReceiver(self, 0, LARGEST_BIT_PATTERN), other) >>> 0,
  });
}

function power({ value }: FSNumber, exponent: number): number {
  if (value < 0 && !Number.isInteger(exponent))
    fail("A negative number cannot be raised to a fractional power.");
  if (value === 0 && exponent <= 0) fail("Zero can be raised only to a positive power.");
  // JavaScript's own operator is a digit off for some powers of ten.
  return value === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400
    ? Number(`1e${exponent}`)
    : value ** exponent;
}

function countTo(start: number, stop: number, step: number, block: FSBlock, runtime: Runtime): void {
  if (step === 0) fail("The step must not be zero.");
  requireArity(block, 0, 1);
  for (let value = start; step > 0 ? value <= stop : value >= stop; value += step)
    runtime.call(block, [new FSNumber(value)]);
}

function loopMethods(): MethodDefinition[] {
  const body = param.block("block", () => [NUMBER]);
  return [
    command({
      selector: "to:do:",
      params: [param.number("stop"), body],
      doc: "Runs the block for each number up to and including `stop`.",
      example: "s := 0. 1 to:4 do:[:i | s := s + i]. s → 10",
      run: ({ value }, stop, block, runtime) => countTo(value, stop, 1, block, runtime),
    }),
    command({
      selector: "to:by:do:",
      params: [param.number("stop"), param.number("step"), body],
      doc: "Runs the block for each step up or down to `stop`.",
      run: ({ value }, stop, step, block, runtime) => countTo(value, stop, step, block, runtime),
    }),
    command({
      selector: "timesRepeat:",
      params: [param.block("block")],
      doc: "Runs the block this many times.",
      run(self, block, runtime) {
        requireArity(block, 0);
        countTo(1, wholeReceiver(self, 0), 1, block, runtime);
      },
    }),
    method({
      selector: "iota",
      returns: arrayOf(NUMBER),
      doc: "The whole numbers from 0 up to, and not including, this one.",
      example: "3 iota → {0, 1, 2}",
      run({ value }, { budget }) {
        if (!(value >= 0)) fail(`"iota" needs a number that is 0 or more, not ${formatNumber(value)}.`);
        budget.reserveElements(value);
        return iota(Math.trunc(value));
      },
    }),
  ];
}

function methods(): MethodDefinition[] {
  const other = param.instance("other", "NSNumber", FSNumber);
  return [
    ...operatorMethods(),
    ...equalityMethods(),
    method({
      selector: "max:",
      params: [other],
      returns: NUMBER,
      doc: "The greater of the two.",
      run: (self, second) => (self.value >= second.value ? self : second),
    }),
    method({
      selector: "min:",
      params: [other],
      returns: NUMBER,
      doc: "The lesser of the two.",
      run: (self, second) => (self.value <= second.value ? self : second),
    }),
    method({
      selector: "between:and:",
      params: [param.number("low"), param.number("high")],
      returns: BOOLEAN,
      doc: "Whether it lies between the two, ends included, in either order.",
      example: "5 between:1 and:5 → YES",
      run: ({ value }, a, b) => value >= Math.min(a, b) && value <= Math.max(a, b),
    }),
    method({
      selector: "raisedTo:",
      params: [param.number("power")],
      returns: NUMBER,
      doc: "The number to this power.",
      example: "2 raisedTo:10 → 1024",
      run: power,
    }),
    ...mathsMethods(),
    bitMethod("bitAnd:", "and", (a, b) => a & b),
    bitMethod("bitOr:", "or", (a, b) => a | b),
    bitMethod("bitXor:", "exclusive or", (a, b) => a ^ b),
    ...loopMethods(),
    ...randomMethods(),
    method({
      selector: "asDate",
      returns: DATE,
      doc: "The date this many seconds after the start of 2001, UTC.",
      example: "0 asDate → 2001-01-01 00:00:00 +0000",
      run: ({ value }) => new FSDate(value),
    }),
    method({
      selector: "unicharToString",
      returns: STRING,
      doc: "The character with this UTF-16 code.",
      example: "8364 unicharToString → '€'",
      run: ({ value }) => String.fromCharCode(wholeReceiver(new FSNumber(Math.trunc(value)), 0, 0xffff)),
    }),
    method({
      selector: "<>",
      params: [param.number("y")],
      returns: instanceOf("NSValue"),
      doc: "Makes a point. For “not equal”, write `~=`.",
      example: "3 <> 4 → (3<>4)",
      run: ({ value }, y) => new FSPoint(value, y),
    }),
    method({ selector: "clone", returns: NUMBER, doc: "A copy.", run: ({ value }) => value }),
  ];
}

export const NUMBER_PARTS: readonly ClassPart[] = [
  { name: "NSNumber", origin: "F-Script", doc: "A number. Arithmetic is done in doubles.", methods },
  {
    name: "FSNumber",
    origin: "F-Script",
    superclass: "NSNumber",
    doc: "The class of number literals and of the results of arithmetic.",
  },
];
