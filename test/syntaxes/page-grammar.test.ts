import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BRACES, detectDelimiters, parseTemplate, withDelimiters } from "../../engine/template";
import { BRACE_PAGES, BRACKET_PAGES, type PageLanguage } from "../../syntaxes/source/page-languages";
import { TAG_SCOPE } from "../../syntaxes/source/tag-grammar";
import { checkColours, scopesByOffset } from "./colours";
import { SCRIPTS, TAGS, TAGS_IN_MARKUP } from "./page-samples";

/** The grammar must find exactly the tags that the parser does. */
async function expectSameTags({ id, delimiters }: PageLanguage, text: string) {
  const { tags } = parseTemplate(text, { delimiters });
  const scopes = await scopesByOffset(`text.html.${id}`, text);
  const masked = (inTag: (offset: number) => boolean) =>
    text.replace(/\S/g, (character, offset) => (inTag(offset) ? "█" : character));
  expect(masked((offset) => scopes[offset]!.includes(TAG_SCOPE))).toBe(
    masked((offset) => tags.some(({ span }) => span.start <= offset && offset < span.end)),
  );
  return scopes;
}

describe.each([
  { language: BRACKET_PAGES, other: BRACE_PAGES },
  { language: BRACE_PAGES, other: BRACKET_PAGES },
])("$language.id", ({ language, other }) => {
  const scope = `text.html.${language.id}`;
  const respelt = (text: string) => withDelimiters(text, language.delimiters);

  test.each(Object.entries({ ...TAGS, ...TAGS_IN_MARKUP, ...SCRIPTS }))("%s", (_, sample) =>
    checkColours(scope, respelt(sample)),
  );

  test("the other pair is ordinary text and JavaScript", async () => {
    const text = withDelimiters("<p>[[if a]]</p><script>if (a) [[ b = 1 ]]</script>", other.delimiters);
    const scopes = await scopesByOffset(scope, text);
    expect(scopes.flat()).not.toContain(TAG_SCOPE);
    expect(scopes[text.indexOf("1")]).toContain("constant.numeric.decimal.js");
  });

  test("whatever a tag holds and wherever it is, it ends where the parser says", async () => {
    const piece = fc.constantFrom(
      ..."' \" < > = / . # @ | ( : x 1 ; \\x \\]] \\[[ [[y]] // <!--".split(" "),
      " ",
      "\n ",
    );
    const command = fc.constantFrom(
      "",
      "if ",
      "fscript ",
      "fscript\n",
      "foreach ",
      "comment ",
      "identify ",
      "date ",
    );
    const place = fc.constantFrom(
      "<p>‸</p>",
      '<p title="a ‸ b" id="c">',
      "<p a ‸ b>",
      "<p‸>",
      '<p style="top: ‸" onclick="f(‸)">',
      "<!-- ‸ -->",
      "<script>f(1,\n  ‸, '‸');</script>",
      "<style>a { top: ‸ }</style>",
    );
    await fc.assert(
      fc.asyncProperty(place, command, fc.array(piece, { maxLength: 8 }), async (place, command, pieces) => {
        const inside = (command + pieces.join("")).replace(/(?<=\n\s*)</g, "x<");
        await expectSameTags(language, respelt(`${place.replaceAll("‸", `[[${inside} ]]`)} after`));
      }),
      { numRuns: 300 },
    );
  });
});

const examplePages = readdirSync("examples", { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".html"),
);

test.each(examplePages)("examples/%s", async (file) => {
  const text = readFileSync(path.join("examples", file), "utf8");
  const scopes = await expectSameTags(detectDelimiters(text) === BRACES ? BRACE_PAGES : BRACKET_PAGES, text);
  expect(scopes.flat().filter((name) => name.startsWith("invalid."))).toEqual([]);
});
