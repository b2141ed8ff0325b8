import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applySafeFixes, suppressionFix } from "../../../engine/analysis";
import { MAIN, problemsOf, projectOf, script } from "./support";

const PAGES = [
  "Board.dl4wreport/board.html",
  "Forecast.dl4wreport/Main.html",
  "Statement.dl4wreport/Main.html",
].map((name) => readFileSync(`${import.meta.dirname}/reports/${name}`, "utf8"));
const PIECES = [
  "[[",
  "]]",
  "{{",
  "}}",
  "[",
  "]",
  "'",
  '"',
  ".",
  "\r\n",
  "\u00a0",
  "“",
  "😀",
  " == 1",
  " sort",
  "@",
  "->",
  " and ",
  "\\",
];

const damaged = fc
  .tuple(
    fc.constantFrom(...PAGES),
    fc.array(fc.tuple(fc.nat(9000), fc.nat(30), fc.constantFrom("", ...PIECES)), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([page, cuts]) =>
    cuts.reduce(
      (text, [at, length, piece]) =>
        text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length),
      page,
    ),
  );

test("damaged pages give problems and fixes that lie inside their files", () => {
  const property = fc.property(damaged, (text) => {
    const project = projectOf(text);
    const problems = project.problems(MAIN);
    const fixes = [
      ...problems.flatMap((each) => each.fixes),
      ...problems.slice(0, 3).flatMap((each) => suppressionFix(project.report(MAIN), each) ?? []),
    ];
    const places = [
      ...problems,
      ...fixes.flatMap(({ changes }) =>
        changes.flatMap(({ file, edits }) => edits.map(({ span }) => ({ file, span }))),
      ),
    ];
    expect(
      places.filter(
        ({ file, span }) => !(span.start >= 0 && span.start <= span.end && span.end <= file.text.length),
      ),
    ).toEqual([]);
    expect(problems.filter(({ message }) => /undefined|\p{Cc}/u.test(message.replace(/\s/g, "")))).toEqual(
      [],
    );
  });
  fc.assert(property, { numRuns: 150 });
});

test("safe fixes come to an end", () => {
  const property = fc.property(damaged, (text) => {
    let rounds = 0;
    for (let fixed = applySafeFixes(problemsOf(text)); fixed; fixed = applySafeFixes(problemsOf(fixed.text)))
      expect(++rounds).toBeLessThan(20);
  });
  fc.assert(property, { numRuns: 50 });
});

const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join("\n");

test.each([
  [
    "doubling dictionaries",
    `a := #{}. ${lines(200, () => "a := #{'x' -> a, 'y' -> a}.")} {a, #{'x' -> a} } JSONRepresentation`,
  ],
  ["arrays nested from the inside", `a := {}. ${lines(12_000, () => "a := {a}.")} a foo`],
  [
    "arrays nested from the outside",
    `top := {}. a := top. ${lines(20_000, () => "b := {}. a add:b. a := b.")} top foo. globals setTop:top`,
  ],
  ["dictionaries that hold each other", "a := #{}. b := #{'a' -> a}. a at:'b' put:b. a JSONRepresentation"],
  ["a long chain of blocks", `f0 := [1]. ${lines(5000, (n) => `f${n + 1} := [f${n} value].`)} f5000 value`],
  ["a long chain of messages", `'a' ${"++ 'b' ".repeat(900)} ++ 1`],
])("%s do not exhaust the stack", (_, code) => {
  expect(problemsOf(script(code)).filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each(["[[", '"[[', "[[fscript 'line"])(
  "a page of %s without end gives its first 100 errors",
  (piece) => {
    expect(problemsOf(piece.repeat(5000))).toHaveLength(100);
  },
);
