import {
  matchesWhole,
  type TextPattern,
  wildcardPattern,
} from "../../fscript/foundation/predicate/text-pattern";
import type { Zone } from "../../fscript/foundation/time";
import { readIsoDate } from "../iso-date";
import { DayliteRecord } from "../store/record";
import type { Comparison, Condition, KeyPath, Operand, Operator } from "./syntax";

/** What a qualifier compares. Undefined is nil, a date is its milliseconds, and any object but a record equals only itself. */
export type Comparable = string | number | object | undefined;

/** A list where the path leads through a to-many. */
export type PathValue = Comparable | Comparable[];

/** What gives a qualifier's text its meaning, apart from the things that it tests. */
export interface QualifierContext {
  /** Has each of the qualifier's bindings. */
  readonly bindings: ReadonlyMap<string, Comparable>;
  /** For dates that are written as text. */
  readonly zone: Zone;
  /** Called for each piece of work, so that a time limit holds. */
  readonly step: () => void;
}

/** @param readerOf Called once for each key path. */
export function matcherOf<T>(
  condition: Condition,
  context: QualifierContext,
  readerOf: (path: KeyPath) => (item: T) => PathValue,
): (item: T) => boolean {
  if (condition.kind === "comparison") return comparisonMatcher(condition, context, readerOf);
  if (condition.kind === "not") {
    const part = matcherOf(condition.part, context, readerOf);
    return (item) => !part(item);
  }
  const parts = condition.parts.map((part) => matcherOf(part, context, readerOf));
  const decisive = condition.kind === "or";
  return (item) => {
    for (const part of parts) if (part(item) === decisive) return decisive;
    return !decisive;
  };
}

export function constantOf(operand: Exclude<Operand, KeyPath>, { bindings }: QualifierContext): Comparable {
  return operand.kind === "binding" ? bindings.get(operand.name.text) : (operand.value ?? undefined);
}

/** What a value is when it meets a number. Arguments arrive as text, and work unconverted. NaN matches nothing. */
export function asNumber(value: Comparable, zone: Zone): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return numberInText(value) ?? readIsoDate(value, zone) ?? NaN;
  return value instanceof DayliteRecord ? value.id : NaN;
}

export function numberInText(text: string): number | undefined {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : undefined;
}

type Test = (left: Comparable, right: Comparable) => boolean;

function comparisonMatcher<T>(
  { left, operator, right }: Comparison,
  context: QualifierContext,
  readerOf: (path: KeyPath) => (item: T) => PathValue,
): (item: T) => boolean {
  const sideOf = (operand: Operand): ((item: T) => PathValue) => {
    if (operand.kind === "keyPath") return readerOf(operand);
    const constant = constantOf(operand, context);
    return () => constant;
  };
  const [readLeft, readRight] = [sideOf(left), sideOf(right)];
  const test = testOf(operator, context);
  // Any element of a list may match. A list with none is nil to `== nil`, and matches nothing else.
  const any = (a: PathValue, b: PathValue): boolean => {
    context.step();
    if (isMany(a))
      return a.length === 0 ? operator === "==" && b === undefined : a.some((each) => any(each, b));
    if (isMany(b))
      return b.length === 0 ? operator === "==" && a === undefined : b.some((each) => any(a, each));
    return test(a, b);
  };
  return (item) => any(readLeft(item), readRight(item));
}

function isMany(value: PathValue): value is Comparable[] {
  return Array.isArray(value);
}

function testOf(operator: Operator, context: QualifierContext): Test {
  const order = orderIn(context.zone);
  switch (operator) {
    case "==":
      return (a, b) => a === b || order(a, b) === 0;
    case "!=":
      return (a, b) => a !== b && order(a, b) !== 0;
    case "<":
      return (a, b) => order(a, b) < 0;
    case "<=":
      return (a, b) => order(a, b) <= 0;
    case ">":
      return (a, b) => order(a, b) > 0;
    case ">=":
      return (a, b) => order(a, b) >= 0;
    case "like":
      return likeTest((text) => text, context);
    case "caseInsensitiveLike":
      return likeTest((text) => text.toLowerCase(), context);
  }
}

/** NaN where two values have no order, as nil has none. */
function orderIn(zone: Zone): (a: Comparable, b: Comparable) => number {
  // One side is nearly always the same on every row.
  const numberOf = rememberingLast((value: Comparable) => asNumber(value, zone));
  return (a, b) => {
    if (typeof a === "string" && typeof b === "string") return a < b ? -1 : Number(a > b);
    if (typeof a === "object" && typeof b === "object") return NaN;
    return (typeof a === "number" ? a : numberOf(a)) - (typeof b === "number" ? b : numberOf(b));
  };
}

function likeTest(fold: (text: string) => string, { step }: QualifierContext): Test {
  const patternOf = rememberingLast((wildcards: string): TextPattern => wildcardPattern(fold(wildcards)));
  const isText = (value: Comparable): value is string | number =>
    typeof value === "string" || typeof value === "number";
  return (a, b) => isText(a) && isText(b) && matchesWhole(patternOf(String(b)), fold(String(a)), step);
}

function rememberingLast<In, Out>(work: (input: In) => Out): (input: In) => Out {
  let last: { input: In; output: Out } | undefined;
  return (input) => {
    if (!last || last.input !== input) last = { input, output: work(input) };
    return last.output;
  };
}
