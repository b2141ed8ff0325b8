import { BOOLEAN, NUMBER, STRING } from "../../types";
import { methodsOf, param, type ClassPart, type MethodDefinition } from "../table";
import { BoolNumber, formatNumber, FSNumber, type FSObject } from "../values";

const { method } = methodsOf<FSNumber>();

/** A number that Foundation keeps in another C type, and prints accordingly. */
class TypedNumber extends FSNumber {
  constructor(
    value: number,
    private readonly digits: number,
  ) {
    super(value);
  }

  override get className(): string {
    return "NSNumber";
  }

  override description(): string {
    return formatNumber(this.value, this.digits);
  }
}

const INTEGER_TYPES: readonly (readonly [name: string, bits: number])[] = [
  ["Char", 8],
  ["Short", 16],
  ["Int", 32],
  ["Long", 64],
  ["LongLong", 64],
  ["Integer", 64],
];

interface NumberType {
  readonly name: string;
  readonly parameter: param.Parameter<number>;
  readonly make: (value: number) => FSNumber;
  readonly read: (value: number) => number | boolean;
}

/** C's cast: through a 64-bit integer, and then only the low bits. */
function cast(value: number, bits: number, isSigned: boolean): number {
  const whole = BigInt(Math.trunc(Math.max(-(2 ** 63), Math.min(value || 0, 2 ** 64))));
  if (bits === 64 && value >= 2 ** 63) return isSigned ? 2 ** 63 : Number(whole);
  return Number(isSigned ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole));
}

function numberTypes(): NumberType[] {
  const integers = INTEGER_TYPES.flatMap(([name, bits]): NumberType[] => {
    const make = (value: number): FSNumber =>
      bits === 64 ? new TypedNumber(value, 16) : new FSNumber(value);
    return [
      // F-Script cannot tell a char from a BOOL.
      {
        name,
        make,
        parameter: param.integer("value", -(2 ** (bits - 1)), 2 ** (bits - 1) - 1),
        read: (value) => (bits === 8 ? cast(value, 8, true) !== 0 : cast(value, bits, true)),
      },
      {
        name: `Unsigned${name}`,
        make,
        parameter: param.integer("value", 0, 2 ** bits - 1),
        read: (value) => cast(value, bits, false),
      },
    ];
  });
  return [
    ...integers,
    {
      name: "Double",
      parameter: param.number("value"),
      make: (value) => new FSNumber(value),
      read: (value) => value,
    },
    {
      name: "Float",
      parameter: param.number("value"),
      make: (value) => new TypedNumber(Math.fround(value), 7),
      read: Math.fround,
    },
  ];
}

function makers(prefix: "numberWith" | "initWith"): MethodDefinition[] {
  const { method: maker } = methodsOf<FSObject>();
  return [
    ...numberTypes().map(({ name, parameter, make }) =>
      maker({
        selector: `${prefix}${name}:`,
        params: [parameter],
        returns: NUMBER,
        doc: `A number that holds a C \`${cName(name)}\`.`,
        run: (_, value) => make(value),
      }),
    ),
    maker({
      selector: `${prefix}Bool:`,
      params: [param.flag("value")],
      returns: NUMBER,
      doc: "The number 1 or 0, as a record's flag holds it.",
      run: (_, value) => new BoolNumber(Number(value)),
    }),
  ];
}

function cName(name: string): string {
  return name.endsWith("Integer")
    ? name.replace("Unsigned", "U").replace(/^/, "NS")
    : name.replace(/\B[A-Z]/g, " $&").toLowerCase();
}

function methods(): MethodDefinition[] {
  const other = param.instance("other", "NSNumber", FSNumber);
  return [
    method({
      selector: "stringValue",
      returns: STRING,
      doc: "The number as text, ready for `++`.",
      example: "'n=' ++ 3 stringValue → 'n=3'",
      run: (self) => self.description(),
    }),
    method({
      selector: "boolValue",
      returns: BOOLEAN,
      doc: "False for zero, otherwise true. It turns a record's flag into something that can be tested.",
      run: ({ value }) => value !== 0,
    }),
    ...numberTypes().map(({ name, read }) =>
      method({
        selector: `${name.charAt(0).toLowerCase()}${name.slice(1)}Value`,
        returns: name === "Char" ? BOOLEAN : NUMBER,
        doc: `The number as a C \`${cName(name)}\`.`,
        run: ({ value }) => read(value),
      }),
    ),
    method({
      selector: "compare:",
      params: [other],
      returns: NUMBER,
      doc: "-1, 0 or 1, as it is less, equal or greater.",
      run: (a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : 0),
    }),
    method({
      selector: "isEqualToNumber:",
      params: [other],
      returns: BOOLEAN,
      doc: "Whether the two are equal.",
      run: (a, b) => a.isEqual(b),
    }),
    ...makers("initWith"),
  ];
}

export const NUMBER_CONVERSION_PARTS: readonly ClassPart[] = [
  {
    name: "NSNumber",
    origin: "Foundation",
    create: () => new FSNumber(0),
    methods,
    classMethods: () => makers("numberWith"),
  },
];
