import fc from "fast-check";
import { expect, test } from "vitest";
import { DAYLITE_LIBRARY } from "../../../engine/daylite/library";
import { Workspace } from "../../../engine/fscript/compiler";
import { RunError, Runtime } from "../../../engine/fscript/runtime";
import { blockArityOf, parseScript } from "../../../engine/fscript/syntax";
import { FSArray } from "../../../engine/fscript/values";
import { compile, LIBRARY, prints } from "./run-script";

const methods = [...DAYLITE_LIBRARY.selectors.values()].flat();

test("each method has a parameter for each argument, and a sentence about it", () => {
  const faulty = methods.filter(
    ({ selector, params, doc }) => params.length !== blockArityOf(selector) - 1 || !/\S.*\.$/.test(doc),
  );
  expect(faulty.map(({ className, selector }) => `${className} ${selector}`)).toEqual([]);
});

test("each class is described, and inherits from a class of the table", () => {
  const { classes } = DAYLITE_LIBRARY;
  const faulty = [...classes.values()].filter(
    ({ doc, superclass }) => !doc || (superclass && !classes.has(superclass)),
  );
  expect(faulty.map(({ name }) => name)).toEqual([]);
});

test("each example is valid F-Script", () => {
  const scripts = methods.flatMap(({ example }) => example?.split(" → ")[0] ?? []);
  expect(scripts.filter((script) => parseScript(script).problems.length > 0)).toEqual([]);
});

const shown = new Set(
  [...LIBRARY.selectors.values()]
    .flat()
    .flatMap(({ example }) => (example?.includes(" → ") ? [example] : [])),
);

test.each([...shown])("%s", (example) => {
  const [script, expected] = example.split(" → ");
  expect(prints(script!)).toBe(expected);
});

const SAMPLES = `{nil, 0, -1, 2.5, 3, 1e300, 1e308 * 10, (1e308 * 10) * 0, true, '', 'a.b', 'k' mutableCopy, {}, {1, 0}, {'a', nil}, {true, false}, {{1}, {2}},
  2 iota > 0, NSArray arrayWithObject:'a', NSMutableArray array, #{'k' -> 1}, #{} copy, [1], [:a | a], [:a :b | a], #compare:, #+, 'k' -> 1, 1<>2,
  NSValue rangeWithLocation:1 length:1, NSValue rangeWithLocation:NSNotFound length:0, 0 asDate, NSNull null, NSObject new, NSObject, NSArray, NSNumber, NSValue,
  NSMutableDictionary, NSException, NSException new, NSIndexSet, NSMutableIndexSet indexSet, {1} objectEnumerator, sys, (x := 1)}`;

test("whatever a method is sent, it answers or fails with a message of ours", () => {
  const samples = compile(SAMPLES);
  const picks = fc.array(fc.nat(), { minLength: 13, maxLength: 13 });
  fc.assert(
    fc.property(fc.nat(), fc.nat(), picks, (which, choice, indexes) => {
      const runtime = new Runtime({ library: LIBRARY, limits: { time: 0.05, memory: 200 } });
      const { items } = samples.run(runtime, new Workspace()) as FSArray;
      const receiver = items[1 + (which % (items.length - 1))]!;
      const known = LIBRARY.methodsOf(receiver.className);
      const { selector, params } = known[choice % known.length]!;
      const args = params.map((parameter, at) => {
        const fitting = items.filter((item) => parameter.convert(item) !== undefined);
        return fitting[indexes[at]! % fitting.length] ?? null;
      });
      try {
        expect(typeof runtime.printString(runtime.send(receiver, selector, args))).toBe("string");
      } catch (error) {
        if (!(error instanceof RunError))
          throw new Error(`${runtime.printString(FSArray.of([receiver, ...args]))} ${selector}`, {
            cause: error,
          });
      }
    }),
    { numRuns: 8000, endOnFailure: true },
  );
});
