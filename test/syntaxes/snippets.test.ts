import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadScenario } from "../../engine/daylite/scenario";
import { COMMANDS, parseTemplate } from "../../engine/template";
import type { Snippet } from "../../snippets/source/snippets";
import { BRACE_PAGES, BRACKET_PAGES } from "../../syntaxes/source/page-languages";
import { merge } from "../engine/report/merge-page";
import { memoryFiles } from "../support/files";

function snippetsOf(language: string): Snippet[] {
  return Object.values(JSON.parse(readFileSync(`snippets/${language}.json`, "utf8")));
}

/** The text that is left by tabbing through a snippet. */
function accepted({ body }: Snippet) {
  let text = body.join("\n");
  const innermost = /\$\{\d(?::([^${}]*)|\|([^,]*)[^}]*)\}/g;
  while (text.match(innermost)) text = text.replace(innermost, "$1$2");
  return text.replace(/\$\d/g, "1").replaceAll("\\$", "$");
}

const scriptSnippets = snippetsOf("f-script");

test.each(scriptSnippets)("the F-Script snippet $prefix runs", (snippet) => {
  const scenario = loadScenario({ files: memoryFiles({}) });
  const placeholders = "total := 1. items := {1}. contacts := objectContext objectsForEntityNamed:'Contact'.";
  const { failure } = merge(`[[fscript ${placeholders} ${accepted(snippet)} ]]`, {}, { scenario });
  expect(failure?.message).toBeUndefined();
});

describe.each([BRACKET_PAGES, BRACE_PAGES])("$id", ({ id, delimiters }) => {
  const snippets = snippetsOf(id);
  const mistakesIn = (text: string) =>
    parseTemplate(text, { delimiters }).problems.filter(({ code }) => code !== "miscmerge-only");

  test("every command has a snippet", () => {
    expect(snippets.map(({ prefix }) => prefix)).toEqual(expect.arrayContaining([...COMMANDS.keys()]));
  });

  // These need a block around them, or a real option's name.
  const standAlone = snippets.filter(({ prefix }) => !/^(end|else(if)?$|break|continue|option)/.test(prefix));
  test.each(standAlone)("$prefix parses", (snippet) => {
    expect(accepted(snippet)).toContain(delimiters.open);
    expect(mistakesIn(accepted(snippet))).toEqual([]);
  });

  test.each(scriptSnippets)("the F-Script snippet $prefix does not end its tag early", (snippet) => {
    expect(mistakesIn(`${delimiters.open}fscript ${accepted(snippet)}${delimiters.close}`)).toEqual([]);
  });
});
