import { describe, expect, test } from "vitest";
import { failure, prints } from "./run-script";

describe("the time limit stops", () => {
  test.each([
    "[true] whileTrue:[1]",
    "[[true] whileTrue:[1]] onException:[1]",
    "b := [true]. b whileTrue",
    "1 to:1e18 do:[1]",
    "a := 1000 iota. [:x :y :z | nil] value:@1 a value:@2 a value:@3 a",
    "a := {1}. 60 timesRepeat:[a := {a, a}]. a abs",
    "a := {1}. 60 timesRepeat:[a := {a, a}]. a printString",
    "a := {#{}}. 60 timesRepeat:[a := {a, a}]. a valueForKey:'k'",
    "a := 100000 iota @enlist @enlist. a distinct",
  ])("%s", (script) => {
    expect(failure(script, { limits: { time: 0.05, memory: 1e6 } })).toMatchObject({
      code: "limit-exceeded",
      message: expect.stringContaining("time limit of 0.05 s"),
      underlined: expect.any(String),
    });
  });
});

describe("the memory limit stops", () => {
  test.each([
    "1e12 iota",
    "1 enlist:1e12",
    "{1} replicate:{1e12}",
    "s := 'x'. [true] whileTrue:[s := s ++ s]",
    "a := {1}. [true] whileTrue:[a := a ++ a]",
    "a := {1}. [true] whileTrue:[a addObjectsFromArray:a]",
    "a := {}. [true] whileTrue:[a add:#{'k' -> a count}]",
    "20000 iota prefixes",
    "(1 enlist:20000) >< (1 enlist:20000)",
    "100000 iota componentsJoinedByString:('x' stringByPaddingToLength:100000 withString:'x' startingAtIndex:0)",
  ])("%s", (script) => {
    expect(failure(script, { limits: { memory: 40 } }).message).toContain("memory limit of 40 MB");
  });
});

test("the call depth limit is exact, and no handler catches it", () => {
  const countDown = (from: number) =>
    `f := [:n | n > 1 ifTrue:[f value:n - 1] ifFalse:['end']]. f value:${from}`;
  expect(prints(countDown(50), { limits: { callDepth: 50 } })).toBe("'end'");
  expect(failure(countDown(51), { limits: { callDepth: 50 } }).message).toContain("call depth limit of 50");
  expect(failure("f := [f onException:[1]]. f value", { limits: { callDepth: 50 } }).code).toBe(
    "limit-exceeded",
  );
});

test.each([
  ["a := {1}. a add:a. a", "{1, …}"],
  ["d := #{}. d at:'me' put:d. d", "#{ 'me' -> … }"],
  ["d := #{}. d at:'me' put:d. d description", "'{\n    me = …;\n}'"],
  ["a := {}. a add:a. b := {}. b add:b. {a isEqual:b, {a, b} distinct count}", "{YES, 1}"],
  ["a := {1}. b := {1}. 60 timesRepeat:[a := {a, a}. b := {b, b}]. a isEqual:b", "YES"],
])("a value may contain itself: %s", (script, expected) => expect(prints(script)).toBe(expected));

test("a host can interrupt a run", () => {
  expect(failure("[[true] whileTrue:[1]] onException:[1]", { interrupted: () => true }).code).toBe(
    "interrupted",
  );
});
