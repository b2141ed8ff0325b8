import { expect, test } from "vitest";
import { failure } from "./run-script";

test("an error names the receiver, the nearest selector and the way there", () => {
  expect(failure("f := [:s | true ifTrue:[s lenght]]. {'Ada'} do:[:s | f value:s]")).toMatchObject({
    code: "run-error",
    message: expect.stringMatching(
      /^The NSString 'Ada' does not understand "lenght"\. Did you mean "length"\? Daylite would fail/,
    ),
    underlined: "lenght",
    chain: ["ifTrue:", "value:", "do:"],
  });
});

test("an undefined name is underlined, and a near one suggested", () => {
  expect(failure("total := 1. totl + 1")).toMatchObject({
    underlined: "totl",
    undefinedName: "totl",
    message: expect.stringContaining('"total"'),
  });
});

test.each([
  ["'n' ++ 3", "++", "must be a string, but it is the NSNumber 3"],
  ["3*-2", "*-", "space before the minus"],
  ["'a' + 'b'", "+", "joined with ++"],
  ["{1} collect:[:x | x]", "collect:", "value:@list"],
  ["1 ifTrue:[2]", "ifTrue:", "Only a Boolean"],
  ["#{'name' -> 1} name", "name", "objectForKey:'name'"],
  ["#{'t' -> 1 + 2}", "+", "parentheses"],
  ["#{'t' -> nil}", "'t' -> nil", "cannot hold nil"],
  [
    "{1, 2} cout",
    "cout",
    'element of an array, which passes on the messages that it lacks. Did you mean "count"',
  ],
  [
    "{2, 1} sortedArrayUsingComparator:[:a :b | a compare:b]",
    "sortedArrayUsingComparator:",
    "cannot call an F-Script block",
  ],
  ["NSArray arrayWithObjects:1", "arrayWithObjects:", "Write {a, b}"],
  ["{1} subpartsOfSize:0", "subpartsOfSize:", "1 or more"],
  ["NSScanner new", "new", '"new" of NSScanner'],
  ["n := 1. n := n / 0", "/", "by zero"],
  ["n := n + 1", "n", "not defined"],
  ["{1} at:3", "at:", "0 to 0"],
  ["{a, b} := 1", "{a, b}", "array of 2"],
  ["'[nothing]' asBlock value", "value", '"nothing" is not defined'],
  ["'a' valueForKey:'lenght'", "valueForKey:", 'Did you mean "length"'],
])("%s", (script, underlined, words) => {
  expect(failure(script)).toMatchObject({ underlined, message: expect.stringContaining(words) });
});

test.each([
  "[sys beep] onException:[1]",
  "[:x | 1 save] guardedValue:1",
  "[A : NSString {}] onException:[1]",
])("no handler hides what the preview leaves out: %s", (script) => {
  expect(failure(script)).toMatchObject({
    code: "preview-gap",
    message: expect.stringContaining("preview-gap"),
  });
});
