import { previewGap, raise } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import { summaryOf } from "../../runtime/summary";
import { FSArray, FSDictionary, FSString, isEqual, NULL_OBJECT, type Value } from "../../values";
import { FSSet } from "../sets/set-value";
import { sentComparison } from "../sort-descriptor";
import { compareText, folded, TEXT_OPTION } from "../strings/compare-text";
import { regularExpression, UnusableExpression } from "./regular-expression";
import type { Operator } from "./syntax";
import { matchesWhole, type TextPattern, wildcardPattern } from "./text-pattern";

export function invalid(reason: string): never {
  return raise("NSInvalidArgumentException", reason);
}

export const withoutNull = (value: Value): Value => (value === NULL_OBJECT ? null : value);

export function membersOf(value: Value, use: string): readonly Value[] {
  if (value instanceof FSArray) return value.items;
  if (value instanceof FSSet) return value.members;
  if (value instanceof FSDictionary) return value.entries().map((entry) => entry.value);
  return value === null ? [] : invalid(`${use} needs a collection, not ${summaryOf(value)}.`);
}

/** One comparison of a predicate. Nil equals nil, and fails every other test. */
export function holds(
  left: Value,
  operator: Operator,
  right: Value,
  modifiers: string,
  runtime: Runtime,
): boolean {
  const options =
    (modifiers.includes("c") ? TEXT_OPTION.ignoresCase : 0) +
    (modifiers.includes("d") ? TEXT_OPTION.ignoresAccents : 0);
  const [a, b] = [withoutNull(left), withoutNull(right)];
  const texts = a instanceof FSString && b instanceof FSString ? ([a.text, b.text] as const) : undefined;
  runtime.budget.spend(1 + (a?.weight ?? 0));
  if (operator === "==" || operator === "!=") {
    return (texts && options ? compareText(...texts, options) === 0 : isEqual(a, b)) === (operator === "==");
  }
  if (operator === "IN") return holds(b, "CONTAINS", a, modifiers, runtime);
  if (operator === "CONTAINS" && !(a instanceof FSString)) {
    return membersOf(a, "IN or CONTAINS").some((member) => holds(member, "==", b, modifiers, runtime));
  }
  if (a === null || b === null) return false;
  if (operator === "BETWEEN") {
    const [low = null, high = null, ...more] = membersOf(b, operator);
    if (high === null || more.length > 0) invalid("BETWEEN needs two bounds, as in {1, 10}.");
    return holds(a, ">=", low, modifiers, runtime) && holds(a, "<=", high, modifiers, runtime);
  }
  if (operator === "<" || operator === "<=" || operator === ">" || operator === ">=") {
    const order = texts ? compareText(...texts, options) : sentComparison(a, "compare:", b, runtime);
    return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
  }
  if (!texts) invalid(`${operator} compares strings, not ${summaryOf(a)} with ${summaryOf(b)}.`);
  return textHolds(texts[0], operator, texts[1], options, runtime);
}

function textHolds(
  text: string,
  operator: Operator,
  part: string,
  options: number,
  runtime: Runtime,
): boolean {
  if (operator === "LIKE" || operator === "MATCHES") {
    // Changing a regular expression's letter case would change its meaning.
    const folding = operator === "MATCHES" ? options & ~TEXT_OPTION.ignoresCase : options;
    const pattern = patternFor(operator, folded(part, folding), folding !== options, runtime);
    return matchesWhole(pattern, folded(text, folding), () => runtime.budget.spend());
  }
  const test = operator === "BEGINSWITH" ? "startsWith" : operator === "ENDSWITH" ? "endsWith" : "includes";
  return part !== "" && folded(text, options)[test](folded(part, options));
}

const readPatterns = (): Map<string, TextPattern> => new Map();

function patternFor(
  operator: "LIKE" | "MATCHES",
  source: string,
  ignoresCase: boolean,
  runtime: Runtime,
): TextPattern {
  const patterns = runtime.state(readPatterns);
  const key = `${operator} ${ignoresCase} ${source}`;
  let pattern = patterns.get(key);
  try {
    if (!pattern) runtime.budget.reserveElements(source.length * 16);
    pattern ??= operator === "LIKE" ? wildcardPattern(source) : regularExpression(source, ignoresCase);
  } catch (error) {
    if (!(error instanceof UnusableExpression)) throw error;
    if (error.isGap) previewGap(`this regular expression: ${error.message}`);
    raise("NSInternalInconsistencyException", `MATCHES cannot use the regular expression: ${error.message}.`);
  }
  patterns.set(key, pattern);
  return pattern;
}
