import { expect, test } from "vitest";
import { SourceFile } from "../../../engine/text/source-file";
import { expressionAt } from "../../../preview/debug/expression-at";
import { memoryFiles } from "../../support/files";
import { CURSOR } from "../../support/marked-text";

test.each([
  ["page.html", "[[deal.assign‸edTo.name]]", "deal.assignedTo"],
  ["page.html", "{{foreach de‸al deals t}}{{endforeach t}}", "deal"],
  ["page.html", "[[if a > de‸als.@count]][[endif]]", "deals"],
  ["page.html", "<p>de‸al</p>", undefined],
  ["page.html", "[[fscript globals setStage:sta‸ge. 1]]", "stage"],
  ["page.html", "[[fscript 1 + deal assignedTo con‸tact cachedName]]", "deal assignedTo contact"],
  ["a.fscript", "to‸tal := deals count", "total"],
  ["a.fscript", "total := deals cou‸nt", "deals count"],
  ["a.fscript", "[:ea‸ch | 1]", "each"],
  ["a.fscript", "list removeLast‸Object", undefined],
  ["a.fscript", "walker nextObject na‸me", undefined],
  ["a.fscript", "'de‸al'", undefined],
])("in %s, a hover at %s evaluates %s", (name, marked, expected) => {
  const file = new SourceFile(`/${name}`, marked.replace(CURSOR, ""));
  const span = expressionAt(file, marked.indexOf(CURSOR), memoryFiles({}), {});
  expect(span && file.slice(span)).toBe(expected);
});
