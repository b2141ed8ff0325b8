import { fail } from "../runtime/errors";
import { summaryOf } from "../runtime/summary";
import * as param from "../table/parameters";
import { box, VOID_OBJECT, type Answer, type Value } from "../values";

const BITS = new Map([
  ["char", 8],
  ["short", 16],
  ["int", 32],
  ["", 32],
  ["long", 64],
  ["long long", 64],
  ["NSInteger", 64],
  ["NSUInteger", 64],
]);

/** What a value becomes on passing through the C type that a method declares. Objects pass unchanged. */
export function conversionTo(type: string | undefined, what: string): (value: Value) => Value {
  if (type === "void") return () => VOID_OBJECT;
  const parameter = type === undefined ? undefined : parameterFor(type);
  if (!parameter) return (value) => value;
  return (value) => {
    const converted =
      parameter.convert(value) ??
      fail(`${what} must be ${parameter.expects}, but it is ${summaryOf(value)}.`);
    return box(type === "float" && typeof converted === "number" ? Math.fround(converted) : converted);
  };
}

function parameterFor(type: string): param.Parameter<Answer> | undefined {
  if (["BOOL", "_Bool", "char"].includes(type)) return param.flag(type);
  if (["float", "double", "CGFloat", "NSTimeInterval"].includes(type)) return param.number(type);
  if (type === "NSRange") return param.range(type);
  const bits = BITS.get(type.replace(/^unsigned ?/, ""));
  if (bits === undefined) return undefined;
  const isUnsigned = type.startsWith("unsigned") || type === "NSUInteger";
  return isUnsigned
    ? param.integer(type, 0, 2 ** bits - 1)
    : param.integer(type, -(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
}
