import { expect, test } from "vitest";
import { argumentsRead, entitiesRead } from "../../../engine/analysis";
import { pageAt, PEOPLE, script, withPerson } from "./support";

/** The text, with each occurrence of the variable at the mark in «». */
function occurrences(marked: string) {
  const { page, offset } = pageAt(marked);
  return page
    .occurrenceAt(offset)!
    .variable.occurrences.reduceRight(
      (text, { span }) => `${text.slice(0, span.start)}«${page.file.slice(span)}»${text.slice(span.end)}`,
      page.file.text,
    );
}

function namesAt(marked: string) {
  const { page, offset } = pageAt(marked);
  return page.variablesAt(offset).flatMap(({ name, kind }) => (kind === "reserved" ? [] : `${kind} ${name}`));
}

test.each([
  "[[fscript globals «setTotal:»1. globals «total»]][[«total».length]][[globals.«total»]][[fscript «total» + (globals valueForKey:'«total»')]]",
  "[[foreach «a» list do]][[«a»]][[foreach a «a» in]][[a]][[endforeach in]][[fscript «a»]][[endforeach do]][[a]]",
  "[[fscript «x» := 1. [:x | x] value:«x». [|x| x := 2] value. «x»]][[fscript x := 2]]",
  "[[fscript [«size»] onException:[:e | «size» := '10']. «size»]][[«size»]]",
  "[[fscript «id» := «id» intValue. «id»]]",
  "[[fscript globals «setN:»1]][[fscript true ifTrue:[«n» := 2]. «n»]][[fscript n := 3. n]]",
  "[[fscript «f» := [:n | n > 0 ifTrue:[«f» value:n - 1] ]. «f» value:2]]",
  "[[fscript f := [«later» + 1]. «later» := 2. f value]]",
  "[[loop n 1 3 1 do]][[if «seen» != n]][[endif]][[identify «seen» = n]][[endloop do]]",
  "[[identify «size» = 'm']][[price.[[«size»]]]]",
])("one variable: %s", (expected) => {
  expect(occurrences(expected.replace("«", "‸").replace(/[«»]/g, ""))).toBe(expected);
});

test("a script variable knows the global that it is published as", () => {
  const { page, offset } = pageAt("[[fscript ‸total := 1. globals setTotal:total]][[total]]");
  expect(page.occurrenceAt(offset)!.variable.publishedAs).toMatchObject({ name: "total", kind: "global" });
});

test("what is in scope, innermost first", () => {
  const text = withPerson(`${script("a := 1. [:b | |c| ‸ ]. z := 2")}[[identify later = 1]]`);
  expect(namesAt(text)).toEqual([
    "local b",
    "local c",
    "script a",
    "loop person",
    "loopIndex personIndex",
    "global people",
  ]);
});

test("a script's variables and a loop's end with them", () => {
  expect(namesAt(`${withPerson(script("a := 1"))}[[‸]]`)).toEqual(["global people"]);
});

test("the arguments that a page reads, and which of them it needs", () => {
  const code =
    "[n := size] onException:[:e | n := 1]. globals setId:id. mode = 'x' ifTrue:[extra]. NSUnheardOf new";
  const { page } = pageAt(`${script(code)}[[title]][[if kind == big]][[endif]]`);
  const reads = argumentsRead(page).map(({ variable, unguarded }) => variable.name + (unguarded ? "" : "?"));
  expect(reads.sort()).toEqual(["extra?", "id", "kind?", "mode", "size?", "title"]);
});

test("the entities and keys that a report reads", () => {
  const query = "objectContext objectsForEntityNamed:'Task' qualifierLocum:'level > 1' bindings:nil";
  const { report } = pageAt(
    withPerson("[[person.defaultGeoAddress.city.length]]") + script(`${PEOPLE} people shoeSize. ${query}`),
  );
  const read = Object.fromEntries(
    [...entitiesRead(report)].map(([entity, keys]) => [entity, [...keys].sort()]),
  );
  expect(read).toEqual({ Contact: ["defaultGeoAddress", "shoeSize"], GeoAddress: ["city"], Task: ["level"] });
});
