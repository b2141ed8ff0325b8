import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "../../support/files";
import { builtIn, evaluate, MOCK, scenarioIn } from "./scenarios";

function examples(page: string, language: string) {
  const text = readFileSync(`${ROOT}/docs/${page}`, "utf8");
  return [...text.matchAll(new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``, "g"))].map(
    ([, code]) => code!,
  );
}

test("the API's examples run, and find something", () => {
  const results = examples("daylite-api.md", "fscript").map((script) => evaluate(builtIn("sample"), script));
  expect(results).toEqual([
    expect.arrayContaining([expect.stringContaining("Website redesign")]),
    Array(5).fill(expect.any(String)),
    ["Call back"],
    "Launch",
    [{ sort: "name" }, ["avery", "mateo", "priya", "jonas"], "Job Number"],
    expect.stringMatching(/^\[\{"day":"Feb 24, 2026","count":\d/),
  ]);
});

test("the examples of mock files load as the manual says", () => {
  const [people, invoices] = examples("mock-data.md", "jsonc").map((text) => scenarioIn({ [MOCK]: text }));
  expect(evaluate(people!, "(get value:'Keyword' value:1) contacts defaultGeoAddress city")).toEqual([
    "Oslo",
  ]);
  expect(evaluate(invoices!, "(get value:'Invoice' value:1) contact invoices amount")).toEqual([1250]);
});
