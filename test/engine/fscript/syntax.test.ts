import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { childrenOf, parseScript, walk, type Node } from "../../../engine/fscript/syntax";

function problemsOf(text: string) {
  return parseScript(text).problems.map(({ span, message }) => [text.slice(span.start, span.end), message]);
}

function nodesOf(text: string) {
  const nodes: Node[] = [];
  walk(parseScript(text).script, (node) => nodes.push(node));
  return nodes;
}

describe("one mistake gives one message, on the right characters", () => {
  test.each([
    ["x := 1\ny := 2. z := 3", "y", "period is missing"],
    ["x := 1 2. y := 3", "2", "period is missing"],
    ["x := (1 + 2. y := 3", "(", 'no closing ")"'],
    ["a do:[:x | x + 1. y := 2", "[", 'no closing "]"'],
    ["a do:[:x | (x + 1]. y := 2", "(", 'no closing ")"'],
    ["x := {1, 2. y := 3", "{", 'no closing "}"'],
    ["x := (1 + 2]. y := 3", "]", 'Expected ")"'],
    ["x := 1). y := 2", ")", "closes nothing"],
    ["x := {1, 2,}. y := 3", ",", "No element"],
    ["x := {1 2}", "2", "comma is missing"],
    ["x := 'a', 'b'. y := 1", ",", "++"],
    ["x := .5. y := 1", ".5", "0.5"],
    ["x := 1.. y := 2", ".", "two periods"],
    ["x := . y := 2", ":=", "value is missing"],
    ['x := "text". y := 2', ":=", "single quotes"],
    ["x := -y. z := 1", "-", "negated"],
    ["x := 16rff", "16rff", "capitals"],
    ["x := 1e", "1e", "exponent"],
    ["x := 1e999", "1e999", "too large"],
    ["a do:[:x | 'open]. y := 1", "'open]. y := 1", "closing quote"],
    ["x := ‘a b’. y := 1", "‘a b’", "curly quotes"],
    ["“note” x := 1", "“note”", "curly quotes"],
    ["x :=\u00a01", "\u00a0", "non-breaking space"],
    ["größe := 1", "größe", "letters A to Z"],
    ["x := $a. y := 1", "$", "only in strings"],
    ["x := 1; y := 2", ";", "no message comes before"],
    ["x foo; . y := 2", ";", "must follow"],
    ["a do:[]. y := 1", "[]", "cannot be empty"],
    ["a do:[:x x]", "x", '"|" must follow'],
    ["[:a|-1]", "|-", "space after the bar"],
    ["[|| 1]", "||", "value is missing"],
    ["[:a :a | a]", "a", "declared twice"],
    ["[:nil | 1]", "nil", "reserved"],
    ["NSNotFound := 1", "NSNotFound", "reserved"],
    ["a b := 1", "b", "period is missing"],
    ["3 := 1", "3", "Only a variable"],
    ["super foo", "super", "only in a method"],
    ["A : NSObject { n n }", "n", "declared twice"],
    ["A : NSObject { - f { 1 } - f { 2 } }", "f", "defined twice"],
    ["// Don't count these\nx := 1", "// Don't count these", "double quotes"],
    ["x := 1. /* a, b.\n c */ y := 2", "/* a, b.\n c */", "double quotes"],
    ['"note\na := 1.', '"', "never closed"],
    ["x foo:'Project\n bar:'a $b' baz:nil. y := 'c'", "'Project", "no closing quote"],
    ["x q:'s == 'New' and x'", "'New'", "''New''"],
    ["x q:'s == 'Not Started''", "'Not Started'", "written twice"],
    ["a do:[project | n := 1]", "project", '":project"'],
    ["a := []", "[]", "{}"],
    ["var x := 1. x", "var", "no declaration"],
    ["#{'a' -> (b * 2, 'c' -> 1}", "(", 'no closing ")"'],
    ["{('a', 'b')}", ",", "joined with ++"],
    ["A : NSObject { - f { } }", "{ }", "cannot be empty"],
  ])("%s", (text, underlined, words) => {
    expect(problemsOf(text)).toEqual([[underlined, expect.stringContaining(words)]]);
  });

  test("mistakes in two statements give two", () => {
    expect(problemsOf("x := . y := 1. z := {1,}").map(([text]) => text)).toEqual([":=", ","]);
  });
});

test.each([
  "[:a:b | a]",
  "[:a||t|t]",
  "[ | t | t ]",
  "x:=1.y:=2.",
  "a @",
  "a at:1 :2",
  '1 "an unclosed comment runs to the end',
  "1E3",
  "{a, {b, c}} := x",
  "a foo; + 1; at:1 put:2; @bar",
  "A:NSObject {}",
  "A : NSObject { n m (class instance variable) - (unsigned int)f:(NSString *)x g:y { ^ 1 } - + y { ^ y } }",
])("%s is accepted", (text) => {
  expect(problemsOf(text)).toEqual([]);
});

test("half-typed text keeps the nodes that completion needs", () => {
  const text = "people do:[:p | p setName:";
  expect(nodesOf(text)).toMatchObject([
    { kind: "script" },
    { selector: "do:" },
    { text: "people" },
    { kind: "block", parameters: [{ text: "p" }], span: { end: text.length } },
    { selector: "setName:" },
    { text: "p" },
    { kind: "missing" },
  ]);
});

test("spans are those of the whole file", () => {
  const { script, tokens } = parseScript("[[fscript a b]] 'c", { start: 9, end: 13 });
  expect(script.statements).toMatchObject([{ span: { start: 10, end: 13 }, selector: "b" }]);
  expect(tokens.map(({ text }) => text)).toEqual([" ", "a", " ", "b"]);
});

test.each([
  ["brackets", "(".repeat(100_000)],
  ["blocks", "[".repeat(100_000) + "1" + "]".repeat(100_000)],
  ["arrays", "{".repeat(100_000)],
  ["assignments", "a := ".repeat(100_000) + "1"],
  ["messages", "1" + " + 1".repeat(100_000)],
  ["marks", "a " + "@".repeat(100_000) + " b"],
])("100,000 nested %s are refused with one message", (_, text) => {
  expect(parseScript(text).problems).toMatchObject([{ code: "limit-exceeded" }]);
});

test("any text parses, its tokens tile it, and each node lies inside its parent", () => {
  const pieces =
    "a b: := : . ; , ^ @ @2 ( ) [ ] { } #{ #+ # | || - + 1 1e ' 'x' \" nil super A:B{ ‘ é \\".split(" ");
  const texts = fc.array(
    fc.oneof(
      fc.constantFrom(...pieces, " ", "\n"),
      fc.constantFrom(...pieces),
      fc.string({ unit: "binary", maxLength: 1 }),
    ),
    { size: "medium" },
  );
  fc.assert(
    fc.property(texts, (parts) => {
      const text = parts.join("");
      const { script, tokens, problems } = parseScript(text);
      expect(tokens.map(({ span }) => text.slice(span.start, span.end)).join("")).toBe(text);
      expect(problems.filter(({ span }) => span.start > span.end || span.end > text.length)).toEqual([]);
      walk(script, (node) => {
        if (node.kind === "missing") expect(problems).not.toEqual([]);
        expect(
          childrenOf(node).filter(
            ({ span }) => span.start < node.span.start || span.end > node.span.end || span.start > span.end,
          ),
        ).toEqual([]);
      });
    }),
    { numRuns: 3000 },
  );
});
