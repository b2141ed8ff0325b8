import { previewGap } from "../../runtime/errors";
import { valueForKeyPath } from "../../runtime/key-value-coding";
import type { Runtime } from "../../runtime/runtime";
import { summaryOf } from "../../runtime/summary";
import {
  BoolNumber,
  box,
  FSArray,
  FSDate,
  FSDictionary,
  FSNumber,
  FSString,
  NULL_OBJECT,
  type Value,
} from "../../values";
import { holds, invalid, membersOf, withoutNull } from "./compare";
import type { Expression, Predicate } from "./syntax";

/** What a predicate's names stand for. */
export interface Meanings {
  readonly self: Value;
  readonly args: readonly Value[];
  /** Undefined if there is no such variable. */
  readonly variable: (name: string) => Value | undefined;
  readonly runtime: Runtime;
}

export function isTrue(predicate: Predicate, meanings: Meanings): boolean {
  switch (predicate.kind) {
    case "constant":
      return predicate.value;
    case "not":
      return !isTrue(predicate.operand, meanings);
    case "and":
      return predicate.operands.every((operand) => isTrue(operand, meanings));
    case "or":
      return predicate.operands.some((operand) => isTrue(operand, meanings));
    case "comparison": {
      const { quantifier, operator, options } = predicate;
      const [left, right] = [valueOf(predicate.left, meanings), valueOf(predicate.right, meanings)];
      const test = (value: Value): boolean => holds(value, operator, right, options, meanings.runtime);
      if (!quantifier) return test(left);
      return left !== null && membersOf(left, quantifier)[quantifier === "ALL" ? "every" : "some"](test);
    }
  }
}

function valueOf(expression: Expression, meanings: Meanings): Value {
  const { runtime } = meanings;
  switch (expression.kind) {
    case "literal": {
      const { value } = expression;
      return typeof value === "boolean" ? new BoolNumber(Number(value)) : box(value);
    }
    case "self":
      return meanings.self;
    case "argument":
      return withoutNull(meanings.args[expression.index] ?? null);
    case "variable": {
      const value = meanings.variable(expression.name);
      return value === undefined
        ? invalid(`The predicate has no value for $${expression.name}.`)
        : withoutNull(value);
    }
    case "path":
      return withoutNull(
        valueForKeyPath(valueOf(expression.of, meanings), pathText(expression.path, meanings.args), runtime),
      );
    case "list":
      return FSArray.foundation(expression.items.map((item) => valueOf(item, meanings) ?? NULL_OBJECT));
    case "element": {
      const { of, index } = expression;
      return elementOf(
        valueOf(of, meanings),
        typeof index === "string" ? index : valueOf(index, meanings),
        runtime,
      );
    }
    case "arithmetic":
      return arithmetic(
        valueOf(expression.left, meanings),
        expression.operator,
        valueOf(expression.right, meanings),
      );
    case "function":
      return applied(
        expression.name,
        expression.operands.map((operand) => valueOf(operand, meanings)),
        runtime,
      );
    case "subquery": {
      const fits = (member: Value): boolean =>
        isTrue(expression.test, {
          ...meanings,
          variable: (name) => (name === expression.variable ? member : meanings.variable(name)),
        });
      const members = membersOf(valueOf(expression.of, meanings), "SUBQUERY");
      runtime.budget.spend(members.length);
      return FSArray.foundation(members.filter(fits));
    }
  }
}

export function pathText(path: string | number, args: readonly Value[]): string {
  if (typeof path === "string") return path;
  const key = args[path] ?? null;
  return key instanceof FSString ? key.text : invalid(`%K stands for a key path, not for ${summaryOf(key)}.`);
}

function elementOf(collection: Value, index: Value | "FIRST" | "LAST" | "SIZE", runtime: Runtime): Value {
  if (typeof index === "string") {
    return runtime.send(collection, { FIRST: "firstObject", LAST: "lastObject", SIZE: "count" }[index]);
  }
  return runtime.send(collection, collection instanceof FSDictionary ? "objectForKey:" : "objectAtIndex:", [
    index,
  ]);
}

function numberIn(value: Value): number {
  if (value instanceof FSDate) return value.seconds;
  return value instanceof FSNumber
    ? value.value
    : invalid(`A predicate cannot calculate with ${summaryOf(value)}.`);
}

function arithmetic(left: Value, operator: string, right: Value): Value {
  if (left === null || right === null) return null;
  const [a, b] = [numberIn(left), numberIn(right)];
  return new FSNumber({ "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator] ?? a ** b);
}

/** Each function is a key path to read from its operand, or a message to send it. */
const KEY_FUNCTIONS = new Map(
  Object.entries({
    count: "@count",
    sum: "@sum.self",
    average: "@avg.self",
    min: "@min.self",
    max: "@max.self",
  }),
);
const MESSAGE_FUNCTIONS = new Map([
  ...["abs", "sqrt", "log", "ln", "exp", "floor", "ceiling", "length"].map((name) => [name, name] as const),
  ...Object.entries({ trunc: "truncated", uppercase: "uppercaseString", lowercase: "lowercaseString" }),
]);

function applied(name: string, [first = null, second = null]: readonly Value[], runtime: Runtime): Value {
  const [path, message] = [KEY_FUNCTIONS.get(name), MESSAGE_FUNCTIONS.get(name)];
  if (path) return valueForKeyPath(FSArray.foundation([...membersOf(first, name)]), path, runtime);
  if (message) return runtime.send(first, message);
  if (name === "now") return runtime.now();
  const type = name === "cast" && second instanceof FSString ? second.text : undefined;
  if (type === "NSDate") return first instanceof FSDate ? first : runtime.send(first, "asDate");
  if (type === "NSNumber")
    return first instanceof FSDate ? new FSNumber(first.seconds) : runtime.send(first, "doubleValue");
  return previewGap(`the predicate function "${name}"`);
}
