import fc from "fast-check";
import { expect, test } from "vitest";
import { Workspace } from "../../../engine/fscript/compiler";
import { RunError, Runtime } from "../../../engine/fscript/runtime";
import { compile, LIBRARY } from "./run-script";

function outcome(text: string, mayInline: boolean) {
  const runtime = new Runtime({ library: LIBRARY, limits: { time: 100 } });
  runtime.mayInline = mayInline;
  try {
    return runtime.printString(compile(text).run(runtime, new Workspace()));
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return [error.message, error.place?.span, error.trace.map(({ place }) => place.span)];
  }
}

const operator = fc.constantFrom("+", "-", "*", "/", "rem:", "<", "<=", ">", ">=", "=", "~=", "==", "where:");
const atom = fc.constantFrom(
  "0",
  "1",
  "-7",
  "2.5",
  "2147483647",
  "x",
  "x",
  "y",
  "nil",
  "true",
  "'a'",
  "(3 iota)",
  "(3 iota - 1)",
  "(3 iota * -1073741824)",
  "{1, 0.5, -2}",
);
const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie("expression");
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      atom,
      { weight: 5, arbitrary: fc.tuple(inner, operator, inner).map((parts) => `(${parts.join(" ")})`) },
      fc.tuple(inner, inner).map(([a, b]) => `(${a} > 0 ifTrue:[${b}] ifFalse:[|y| y])`),
      fc.tuple(inner, inner).map(([a, b]) => `([:y | x := ${a}. y] value:${b})`),
      fc.tuple(inner, fc.constantFrom("+", "*", "-", "/")).map(([a, name]) => `(${a} \\ #${name})`),
      fc.tuple(operator, inner).map(([name, a]) => `([x := x ${name} ${a}. x] value)`),
      inner.map((a) => `(#{'k' -> ${a}} at:'k')`),
    ),
  };
});

test("shortcuts never change a result or an error", () => {
  fc.assert(
    fc.property(expression, (text) => {
      const script = `x := 1 + 2. y := x. r := ${text}. {r, x, x == y}`;
      expect(outcome(script, true)).toEqual(outcome(script, false));
    }),
    { numRuns: 3000 },
  );
});

test("sorting numbers directly gives the order that comparing them by messages does", () => {
  const numbers = fc.array(fc.constantFrom("0", "(0 * -1)", "1", "2", "-3", "0.5", "1e300"), {
    size: "medium",
  });
  fc.assert(
    fc.property(numbers, fc.boolean(), (list, ascending) => {
      const script = `a := {${list.join(", ")}}. rows := [:v :i | #{'v' -> v, 'i' -> i}] value:@a value:@a index.
        by := NSSortDescriptor sortDescriptorWithKey:'v' ascending:${ascending}.
        {a sort, (rows sortedArrayUsingDescriptors:{by}) valueForKey:'i'}`;
      expect(outcome(script, true)).toMatch(/^\{\{/);
      expect(outcome(script, true)).toEqual(outcome(script, false));
    }),
  );
});
