import { Decimal } from "decimal.js";
import { instanceOf, NUMBER, STRING } from "../../../types";
import { raise } from "../../runtime/errors";
import { classMethod, type ClassPart, gaps, type MethodDefinition, methodsOf, param } from "../../table";
import { FSDecimal, Exact, exactOf } from "./decimal";
import { FSNumber, ImmutableObject, type Value } from "../../values";
import { inferred } from "../inferred";
import { localeParameter } from "../locale";
import { numberLocale } from "./number-locale";

/** In the order of NSRoundPlain, NSRoundDown, NSRoundUp and NSRoundBankers. */
const ROUNDINGS = [Decimal.ROUND_HALF_UP, Decimal.ROUND_FLOOR, Decimal.ROUND_CEIL, Decimal.ROUND_HALF_EVEN];
const NO_SCALE = 32767;
const [LEAST_EXPONENT, GREATEST_EXPONENT] = [-128, 165];

type Fault = "Exactness" | "Overflow" | "Underflow" | "DivideByZero";

class FSDecimalHandler extends ImmutableObject {
  constructor(
    readonly mode = 0,
    readonly scale = NO_SCALE,
    private readonly raises: Readonly<Record<Fault, boolean>> = {
      Exactness: false,
      Overflow: true,
      Underflow: true,
      DivideByZero: true,
    },
  ) {
    super();
  }

  get className(): string {
    return "NSDecimalNumberHandler";
  }

  rounded(value: Decimal): FSDecimal {
    const step = new Exact(10).pow(-Math.max(-GREATEST_EXPONENT, this.scale));
    return new FSDecimal(
      this.scale >= value.decimalPlaces() ? value : value.toNearest(step, ROUNDINGS[this.mode]),
    );
  }

  /** A result that is no number is NaN, unless this handler raises for its fault. */
  result(value: Decimal, dividesByZero: boolean): FSDecimal {
    const tooLarge = !value.isFinite() || value.e > GREATEST_EXPONENT;
    const fault = dividesByZero
      ? "DivideByZero"
      : tooLarge
        ? "Overflow"
        : value.e < LEAST_EXPONENT
          ? "Underflow"
          : undefined;
    if (!fault) return this.rounded(value);
    return this.raises[fault] ? raise(`NSDecimalNumber${fault}Exception`, FAULTS[fault]) : new FSDecimal(NaN);
  }
}

const FAULTS = {
  DivideByZero: "A decimal number was divided by zero.",
  Overflow: "The result is too large for a decimal number, or an operand is not a number.",
  Underflow: "The result is too small for a decimal number.",
};

const USUAL = new FSDecimalHandler();
const DECIMAL = instanceOf("NSDecimalNumber");
const HANDLER = instanceOf("NSDecimalNumberHandler");
const operand = { ...param.instance("other", "NSDecimalNumber", FSNumber), expects: "a number" };
const behavior = param.orNil(param.instance("behavior", "NSDecimalNumberHandler", FSDecimalHandler));
const { method } = methodsOf<FSDecimal>();
const { method: maker } = methodsOf<Value>();

function parsed(text: string | null, separator = "."): FSDecimal {
  const [digits] =
    /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/i.exec(text?.replace(separator, ".") ?? "") ?? [];
  const value = new Exact(digits?.trim() ?? NaN);
  return new FSDecimal(value.e > GREATEST_EXPONENT || value.e < LEAST_EXPONENT ? NaN : value);
}

/** An operation, and its twin that takes a handler. */
function operation<T>(
  keyword: string,
  parameter: param.Parameter<T>,
  doc: string,
  compute: (value: Decimal, argument: T) => Decimal,
): MethodDefinition[] {
  const run = (self: FSDecimal, argument: T, handler: FSDecimalHandler | null): FSDecimal => {
    const dividesByZero = keyword === "DividingBy" && argument instanceof FSNumber && argument.value === 0;
    return (handler ?? USUAL).result(compute(self.exact, argument), dividesByZero);
  };
  const selector = `decimalNumberBy${keyword}:`;
  return [
    method<[param.Parameter<T>]>({
      selector,
      params: [parameter],
      returns: DECIMAL,
      doc,
      run: (self, argument) => run(self, argument, null),
    }),
    ...inferred(
      method<[param.Parameter<T>, typeof behavior]>({
        selector: `${selector}withBehavior:`,
        params: [parameter, behavior],
        returns: DECIMAL,
        doc: `${doc} A handler rounds it.`,
        run,
      }),
    ),
  ];
}

function makers(start: string): MethodDefinition[] {
  return [
    maker({
      selector: `${start}String:`,
      params: [param.orNil(param.string("digits"))],
      returns: DECIMAL,
      doc: "The number that a text begins with, exactly, or NaN.",
      run: (_, text) => parsed(text),
    }),
    ...inferred(
      maker({
        selector: `${start}String:locale:`,
        params: [param.orNil(param.string("digits")), param.orNil(localeParameter)],
        returns: DECIMAL,
        doc: "The number that a text begins with, read with a locale's decimal separator.",
        run: (_, text, locale) => parsed(text, numberLocale(locale?.tag ?? "en-US").decimalSeparator),
      }),
      maker({
        selector: `${start}Mantissa:exponent:isNegative:`,
        params: [param.unsigned("mantissa"), param.integer("exponent", -128, 127), param.flag("isNegative")],
        returns: DECIMAL,
        doc: "A whole number times a power of ten.",
        run: (_, mantissa, exponent, isNegative) =>
          new FSDecimal(`${isNegative ? "-" : ""}${mantissa}e${exponent}`),
      }),
    ),
  ];
}

/** NSNumber's makers answer decimal numbers when they are sent to this class. */
const conversions = (start: string): MethodDefinition[] =>
  ["Double", "Float", "Int", "Integer", "Long", "LongLong", "UnsignedInt", "UnsignedInteger"].map((type) =>
    maker({
      selector: `${start}With${type}:`,
      params: [
        /Double|Float/.test(type)
          ? param.number("number")
          : type.startsWith("U")
            ? param.unsigned("number")
            : param.integer("number"),
      ],
      returns: DECIMAL,
      doc: "The same number as a decimal number.",
      basis: "inferred",
      run: (_, number) => new FSDecimal(number),
    }),
  );

const constant = (selector: string, doc: string, value: number): MethodDefinition =>
  classMethod({ selector, returns: DECIMAL, doc, run: () => new FSDecimal(value) });

const methods = (): MethodDefinition[] => [
  ...operation("Adding", operand, "The exact sum.", (value, other) => value.plus(exactOf(other))),
  ...operation("Subtracting", operand, "The exact difference.", (value, other) =>
    value.minus(exactOf(other)),
  ),
  ...operation("MultiplyingBy", operand, "The product, to 38 digits.", (value, other) =>
    value.times(exactOf(other)),
  ),
  ...operation("DividingBy", operand, "The quotient, to 38 digits.", (value, other) =>
    value.dividedBy(exactOf(other)),
  ),
  method({
    selector: "decimalNumberByRoundingAccordingToBehavior:",
    params: [behavior],
    returns: DECIMAL,
    doc: "The number rounded as an NSDecimalNumberHandler says.",
    run: (self, handler) => (self.exact.isNaN() ? self : (handler ?? USUAL).rounded(self.exact)),
  }),
  method({
    selector: "compare:",
    params: [operand],
    returns: NUMBER,
    doc: "-1, 0 or 1 as it is less than, equal to or greater than the other.",
    run: (self, other) =>
      self.exact.isNaN() || Number.isNaN(other.value)
        ? Number(Number.isNaN(other.value)) - Number(self.exact.isNaN())
        : self.exact.comparedTo(exactOf(other)),
  }),
  method({
    selector: "stringValue",
    returns: STRING,
    doc: "All its digits.",
    run: (self) => self.description(),
  }),
  ...makers("initWith"),
  ...conversions("init"),
  ...inferred(
    ...operation("RaisingToPower", param.unsigned("power"), "The number to a whole power.", (value, power) =>
      value.pow(Math.min(power, Number.MAX_SAFE_INTEGER)),
    ),
    ...operation(
      "MultiplyingByPowerOf10",
      param.integer("power", -32768, 32767),
      "The number with its point moved.",
      (value, power) => value.times(`1e${power}`),
    ),
    method({
      selector: "descriptionWithLocale:",
      params: [param.orNil(localeParameter)],
      returns: STRING,
      doc: "All its digits, with a locale's decimal separator.",
      run: (self, locale) =>
        self.description().replace(".", numberLocale(locale?.tag ?? "en-US").decimalSeparator),
    }),
  ),
];

const handlerMaker = (start: string): MethodDefinition =>
  maker({
    selector: `${start}RoundingMode:scale:raiseOnExactness:raiseOnOverflow:raiseOnUnderflow:raiseOnDivideByZero:`,
    params: [
      param.integer("mode", 0, 3),
      param.integer("decimals", -32768, NO_SCALE),
      param.flag("exactness"),
      param.flag("overflow"),
      param.flag("underflow"),
      param.flag("divideByZero"),
    ],
    returns: HANDLER,
    doc: "Rounds to a number of decimals by `NSRoundPlain`, `NSRoundDown`, `NSRoundUp` or `NSRoundBankers`.",
    run: (_, mode, scale, Exactness, Overflow, Underflow, DivideByZero) =>
      new FSDecimalHandler(mode, scale, { Exactness, Overflow, Underflow, DivideByZero }),
  });

export const DECIMAL_NUMBERS: readonly ClassPart[] = [
  {
    name: "NSDecimalNumber",
    superclass: "NSNumber",
    origin: "Foundation",
    doc: "A number with exact decimals, as for money. `+`, `-`, `*` and `/` turn it into a double.",
    create: () => new FSDecimal(NaN),
    methods,
    classMethods: () => [
      constant("zero", "0.", 0),
      constant("one", "1.", 1),
      ...inferred(constant("notANumber", "NaN, which text that is no number reads as.", NaN)),
      ...makers("decimalNumberWith"),
      ...conversions("number"),
      ...gaps(
        "decimalNumberWithDecimal: minimumDecimalNumber maximumDecimalNumber defaultBehavior setDefaultBehavior:",
        "Works with C's decimals or the default rounding.",
      ),
    ],
  },
  {
    name: "NSDecimalNumberHandler",
    origin: "Foundation",
    doc: "How decimal numbers are rounded, and which of their faults raise an exception.",
    create: () => USUAL,
    methods: () => [handlerMaker("initWith")],
    classMethods: () => [
      handlerMaker("decimalNumberHandlerWith"),
      classMethod({
        selector: "defaultDecimalNumberHandler",
        returns: HANDLER,
        doc: "Keeps all digits.",
        run: () => USUAL,
      }),
    ],
  },
];
