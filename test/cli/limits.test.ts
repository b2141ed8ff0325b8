import { describe, expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { scratchFolder } from "../support/files";

// Either way the script is the file's second line.
describe.each([
  ["eval", "run.fscript", (script: string) => `\n${script}`],
  ["render", "run.html", (script: string) => `[[fscript\n${script}. globals setR:r ]][[r]]`],
])("%s", (command, file, textFor) => {
  const run = (script: string, ...words: string[]) =>
    dlreport([command, file, ...words], { cwd: scratchFolder({ [file]: textFor(script) }) });

  test.each([
    ["1e12 iota", "iota", "memory limit of 768 MB", []],
    ["s := 'x'. [true] whileTrue:[s := s ++ s]", "++", "memory limit of 768 MB", []],
    ["[true] whileTrue:[1]", "whileTrue:", "time limit of 0.2 s", ["--limit", "time=0.2"]],
    ["f := [:n | f value:n + 1]. f value:0", "value:", "call depth limit of 10000 calls", []],
    ["f := [f onException:[1] ]. f value", "onException:", "call depth limit of 10000 calls", []],
    ["a := {}. a add:a. a abs", "abs", "call depth limit of 10000 calls", []],
  ])("%s stops at the place, and names the limit", (script, selector, limit, words) => {
    const { status, stdout, stderr } = run(script, ...words);
    expect(stderr).toContain(`${file}:2:${script.indexOf(selector) + 1}: error: Stopped at the ${limit}.`);
    expect([status, stdout]).toEqual([1, ""]);
  });

  test("recursion may go almost as deep as the limit", () => {
    const script = "f := [:n | n = 0 ifTrue:[0] ifFalse:[1 + (f value:n - 1)] ]. r := f value:9900. r";
    expect(run(script)).toEqual({ status: 0, stdout: expect.stringMatching(/^9900\n?$/), stderr: "" });
  });
});

test("arrays nested deeper than the main thread's stack can still be compared", () => {
  const script = "a := {}. b := {}. 100000 timesRepeat:[a := {a}. b := {b}]. a isEqual:b";
  expect(dlreport(["eval", "-e", script]).stdout).toBe("YES\n");
});

// In the built product, since the test runner's own module loader hides a stack overflow.
test.each([
  "f := [f value]. f value",
  "A : NSObject { - f { ^ self f } }. A new f",
  "a := {}. a add:a. a abs",
  "a := {}. a add:a. a valueForKey:'k'",
  "a := {}. a add:a. a shape",
  "a := {}. 100000 timesRepeat:[a := {a}]. a printString",
])("%s is a limit, not a crash", (script) => {
  const { status, stderr } = dlreport(["eval", "-e", script, "--limit", "call-depth=1000000000"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("[limit-exceeded]")]);
  expect(stderr.split("\n").length).toBeLessThan(20);
});
