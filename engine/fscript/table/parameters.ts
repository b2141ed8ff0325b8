import {
  arrayOf,
  BOOLEAN,
  DATE,
  DICTIONARY,
  instanceOf,
  NUMBER,
  STRING,
  UNKNOWN,
  type Type,
} from "../../types";
import {
  FSArray,
  FSBlock,
  FSBoolean,
  FSClass,
  FSDate,
  FSDictionary,
  FSNumber,
  FSRange,
  FSString,
  type FSObject,
  type Value,
} from "../values";

/** What an argument means, where the editor can help inside it. */
export type Role = "entity" | "qualifier" | "bindings" | "key" | "keyPath" | "predicate";

/** A type worked out from the types of the receiver and the arguments. */
export type TypeRule<T> = (receiver: Type, args: readonly Type[]) => T;

/** One parameter of a method: what the editor shows, and the check that runs before the method does. */
export interface Parameter<T = unknown> {
  readonly name: string;
  readonly type: Type;
  /** Finishes "must be …". */
  readonly expects: string;
  readonly role?: Role;
  readonly acceptsNil?: boolean;
  /** F-Script converts it to a C type, so a mismatch is F-Script's error even in a method of Foundation's. */
  readonly isScalar?: boolean;
  /** For a block: the types that it is called with. */
  readonly blockArguments?: TypeRule<readonly Type[]>;
  /** Undefined if the argument does not fit. */
  convert(value: Value): T | undefined;
}

const BLOCK: Type = { kind: "block", result: UNKNOWN };

/** An instance of a class that another area defines: `instance("locale", "NSLocale", NSLocale)`. */
export function instance<T extends FSObject>(
  name: string,
  className: string,
  representation: { prototype: T; [Symbol.hasInstance](value: unknown): boolean },
): Parameter<T> {
  const fits = (value: Value): value is T => value instanceof representation;
  return {
    name,
    type: instanceOf(className),
    expects: withArticle(className),
    convert: (value) => (fits(value) ? value : undefined),
  };
}

export function withArticle(className: string): string {
  return `${/^(NS|FS|MC|[AEIO])/.test(className) ? "an" : "a"} ${className}`;
}

export function orNil<T>(parameter: Parameter<T>): Parameter<T | null> {
  return {
    ...parameter,
    acceptsNil: true,
    expects: `${parameter.expects} or nil`,
    convert: (value) => (value === null ? null : parameter.convert(value)),
  };
}

/** Anything, nil included. */
export function any(name: string): Parameter<Value> {
  return { name, type: UNKNOWN, expects: "anything", acceptsNil: true, convert: (value) => value };
}

/** Anything but nil. */
export function object(name: string): Parameter<FSObject> {
  return { name, type: UNKNOWN, expects: "an object", convert: (value) => value ?? undefined };
}

export function string(name: string, role?: Role): Parameter<string> {
  return {
    name,
    type: STRING,
    expects: "a string",
    role,
    convert: (value) => (value instanceof FSString ? value.text : undefined),
  };
}

export function number(name: string): Parameter<number> {
  return {
    name,
    type: NUMBER,
    expects: "a number",
    isScalar: true,
    convert: (value) => (value instanceof FSNumber ? value.value : undefined),
  };
}

/** A C integer: fractions are cut off, and values out of range refused. */
export function integer(name: string, least = -(2 ** 63), most = 2 ** 63): Parameter<number> {
  return {
    ...number(name),
    expects:
      most < 2 ** 63
        ? `a number from ${least} to ${most}`
        : least >= 0
          ? `a number, ${least} or more`
          : "a number that fits an integer",
    convert: (value) =>
      value instanceof FSNumber && value.value >= least && value.value <= most
        ? Math.trunc(value.value) + 0
        : undefined,
  };
}

/** An NSUInteger. */
export function unsigned(name: string): Parameter<number> {
  return integer(name, 0, 2 ** 64);
}

/** F-Script's own Boolean, and nothing else. */
export function boolean(name: string): Parameter<boolean> {
  return {
    name,
    type: BOOLEAN,
    expects: "a Boolean",
    convert: (value) => (value instanceof FSBoolean ? value.isTrue : undefined),
  };
}

/** A C BOOL, which takes a Boolean or a number. */
export function flag(name: string): Parameter<boolean> {
  return {
    ...boolean(name),
    expects: "a Boolean or a number",
    isScalar: true,
    convert: (value) =>
      value instanceof FSBoolean
        ? value.isTrue
        : value instanceof FSNumber
          ? Math.trunc(value.value) !== 0
          : undefined,
  };
}

export function array(name: string, element: Type = UNKNOWN): Parameter<FSArray> {
  return { ...instance(name, "NSArray", FSArray), type: arrayOf(element), expects: "an array" };
}

export function dictionary(name: string, role?: Role): Parameter<FSDictionary> {
  return { ...instance(name, "NSDictionary", FSDictionary), type: DICTIONARY, expects: "a dictionary", role };
}

export function date(name: string): Parameter<FSDate> {
  return { ...instance(name, "NSDate", FSDate), type: DATE, expects: "a date" };
}

export function range(name: string): Parameter<FSRange> {
  return { ...instance(name, "NSValue", FSRange), expects: "a range", isScalar: true };
}

export function classObject(name: string): Parameter<FSClass> {
  return { ...instance(name, "Class", FSClass), type: UNKNOWN, expects: "a class", isScalar: true };
}

export function block(name: string, blockArguments?: TypeRule<readonly Type[]>): Parameter<FSBlock> {
  return { ...instance(name, "Block", FSBlock), type: BLOCK, expects: "a block", blockArguments };
}

/** A selector, which scripts write as a compact block. */
export function selector(name: string): Parameter<string> {
  return {
    name,
    type: BLOCK,
    expects: "a selector such as #compare:",
    isScalar: true,
    convert: (value) => (value instanceof FSBlock ? value.code.selector : undefined),
  };
}

/** A C pointer such as `error:`, for which a script can only give nil. */
export function pointer(name: string): Parameter<null> {
  return {
    name,
    type: UNKNOWN,
    expects: "nil",
    acceptsNil: true,
    isScalar: true,
    convert: (value) => (value === null ? null : undefined),
  };
}

/** A number without a fraction, as F-Script's own methods ask for. */
export function whole(name: string, least = -Infinity, most = Infinity): Parameter<number> {
  const bounds =
    most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? `, ${least} or more` : "";
  return {
    ...number(name),
    expects: `a whole number${bounds}`,
    convert: (value) =>
      value instanceof FSNumber &&
      Number.isInteger(value.value) &&
      value.value >= least &&
      value.value <= most
        ? value.value
        : undefined,
  };
}
