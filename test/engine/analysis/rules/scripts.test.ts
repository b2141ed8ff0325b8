import { describe, expect, test } from "vitest";
import { fixed, found, only, PEOPLE, script, withPerson } from "../support";

const inScript = (code: string) => found(script(`${PEOPLE} p := people at:0. ${code}`));
const query = (qualifier: string, bindings: string) =>
  `objectContext objectsForEntityNamed:'Task' qualifierLocum:'${qualifier}' bindings:${bindings}`;

test.each([
  ["identity-comparison", "x := 1. x ~~ -1", "x := 1. x ~= -1"],
  ["identity-comparison", "'a' == 'b' lowercaseString", "'a' = 'b' lowercaseString"],
  ["joined-number", "'a' ++ (1 + 2)", "'a' ++ (1 + 2) stringValue"],
  ["joined-number", "1 + 2 ++ 'a'", "(1 + 2) stringValue ++ 'a'"],
  ["association-precedence", "#{'a' -> 1 + 2 * 3, 'b' -> 1}", "#{'a' -> (1 + 2 * 3), 'b' -> 1}"],
  ["association-precedence", "#{'a' -> {1} at:0}", "#{'a' -> ({1} at:0)}"],
  ["association-precedence", "#{'a' -> 1 = 2}", "#{'a' -> (1 = 2)}"],
  ["missing-period", 'a := {}.\na add:1 "one"\nglobals setA:a', 'a := {}.\na add:1. "one"\nglobals setA:a'],
  ["fscript-syntax", 'a := 1 "one"\nb := 2', 'a := 1. "one"\nb := 2'],
  ["fscript-syntax", "a :=\u00a0\u00a01", "a :=  1"],
  ["fscript-syntax", "a := \u200b1", "a := 1"],
  ["fscript-syntax", "“Why” a := 1", '"Why" a := 1'],
  ["delimiter-in-script", "true ifTrue:[true ifTrue:[1]]. 2", "true ifTrue:[true ifTrue:[1] ]. 2"],
])("%s safely mends %j", (code, before, after) => {
  expect(only(script(before), code).fixes[0]!.isSafe).toBe(true);
  expect(fixed(script(before), code)).toBe(script(after));
  expect(found(script(after))).toEqual([]);
});

test("curly double quotes where a value is due may be a string", () => {
  expect(fixed(script("a := “O'Neill”"), "fscript-syntax")).toBe(script("a := 'O''Neill'"));
});

test.each([
  ["{{fscript a := {1, {2}}. a count}}", "{{fscript a := {1, {2} }. a count}}"],
  ['[[fscript 1. "a]]b" 2]]', '[[fscript 1. "a] ]b" 2]]'],
  ["[[fscript 'a]]b' length]]", "[[fscript 'a\\]]b' length]]"],
  ["[[fscript true ifTrue:[1]]]", "[[fscript true ifTrue:[1] ]]"],
  ["{{fscript a := {{1}, {2}}. a count}}", "{{fscript a := { {1}, {2} }. a count}}"],
])("a delimiter in %s", (before, after) => {
  expect(fixed(before, "delimiter-in-script")).toBe(after);
  expect(found(after)).toEqual([]);
});

test.each([
  ["a := {}.\na add:p\na add:p", "warning missing-period «a»"],
  ["n := p cachedName\nobjectContext saveChanges", "warning missing-period «objectContext»"],
  ["sys log:'a'\nsys log:'b'", "warning missing-period «sys»"],
  ["'a' ++ p contactID", "warning joined-number «p contactID»"],
  ["people cachedName sort do:[:name | name length]", "warning sort-gives-indexes «sort»"],
  ["people sort. people", "warning sort-gives-indexes «sort»"],
  ["people := people cachedName sort. 1", "warning sort-gives-indexes «sort»"],
  ["globals setNames:people cachedName sort reverse", "warning sort-gives-indexes «sort»"],
  ["people cachedName sort componentsJoinedByString:', '", "warning sort-gives-indexes «sort»"],
  ["{#{'who' -> p} } JSONRepresentation", "warning record-in-json «JSONRepresentation»"],
  ["p JSONRepresentation", "warning record-in-json «JSONRepresentation»"],
  [query("level > $n", "nil"), "warning missing-binding «$n»"],
  [query("level > $n", "#{'$n' -> 1}"), "warning missing-binding «$n»"],
  [query("(level > 1", "nil"), "error qualifier-syntax «(»"],
  [query("level in $all", "#{'all' -> {1} }"), "warning qualifier-syntax «in»"],
])("%j", (code, problem) => expect(inScript(code)).toEqual([problem]));

test.each([
  "p == nil. p cachedName == ''. p == people lastObject. p ~~ true",
  "category := 1. p\n  category\n  name",
  "{1} ++ {2}. 'a' ++ p contactID stringValue",
  "order := people cachedName sort. globals setOrder:order. people at:order reverse",
  "people cachedName sort do:[:i | (people at:i) cachedName]",
  "('a' -> 1) value + 1",
  `b := #{}. b at:'n' put:1. ${query("level > $n", "b")}`,
  `q := 'level > 1 and '. q := q ++ 'level < 5'. ${query("", "nil").replace("''", "q")}`,
  `q := 'level > 1 and ' mutableCopy. q appendString:'level < 5'. ${query("", "nil").replace("''", "q")}`,
  query("title like ''$5*'' AND dueDate != nil", "nil"),
])("%j is fine", (code) => expect(inScript(code)).toEqual([]));

describe("JavaScript in a page", () => {
  test.each([
    ["[[1]]", "[ [1] ]"],
    ["[['a']]", "[ ['a'] ]"],
    ["[[]]", "[ [] ]"],
    ["[[{x: 1}, {x: 2}]]", "[ [{x: 1}, {x: 2}] ]"],
    ["[[[1, 2], [3, 4]]]", "[ [ [1, 2], [3, 4] ]]"],
  ])("%s would be read as a tag", (array, spaced) => {
    const page = (text: string) => `<script>var a = ${text};</script>`;
    expect(found(page(array))).toHaveLength(1);
    expect(fixed(page(array), "array-read-as-tag")).toBe(page(spaced));
  });

  test("text from a record is a hint, and numbers, JSON and text outside a script are not", () => {
    const json = script(
      "globals setNames:people cachedName JSONRepresentation. globals setCity:'In ' ++ person cachedName",
    );
    const body = `${json}[[person.cachedName]]<script>f([[person.contactID]], [[names]], "[[city]]")</script>`;
    expect(found(withPerson(body))).toEqual(["hint unescaped-in-script «[[city]]»"]);
  });
});
