import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DAYLITE_LIBRARY } from "../../../engine/daylite/library";
import { grave } from "./support";

interface Case {
  readonly id: string;
  readonly script?: string;
  readonly template?: string;
  readonly variables?: object;
  readonly error?: boolean;
}

/** The cases that run, and whose very point is to show what a mistake does. */
const SHOWS_A_MISTAKE = {
  "fs-nil-void-08": "identity-comparison",
  "fs-nil-void-09": "foreign-selector",
  "fs-equality-01": "identity-comparison",
  "fs-equality-12": "identity-comparison",
  "field-02": "undefined-variable",
  "keypath-03": "undefined-variable",
  "if-12": "ignored-words",
  "index-08": "undefined-variable",
  "malformed-04": "unclosed-block",
  "malformed-05": "stray-end",
};

test("no other conformance case that runs gets an error or a warning", () => {
  const cases = ["../fscript/conformance.jsonl", "../report/template.jsonl"]
    .flatMap((name) =>
      readFileSync(new URL(name, import.meta.url), "utf8")
        .trim()
        .split("\n"),
    )
    .map((line): Case => JSON.parse(line));
  const blamed = cases.flatMap(({ id, script = "1", template = "", variables, error }) => {
    const mock = JSON.stringify({ version: 1, extends: "empty", variables });
    const files = { "Main.html": template, "try.fscript": script, "mocks/default.mock.json": mock };
    const codes = new Set(error ? [] : grave(files).map((line) => line.split(" ")[1]));
    return codes.size > 0 ? [[id, [...codes].join()]] : [];
  });
  expect(Object.fromEntries(blamed)).toEqual(SHOWS_A_MISTAKE);
});

test("no example in the selector table gets one, but those that show identity", () => {
  const examples = [...DAYLITE_LIBRARY.selectors.values()].flat().flatMap(({ example }) => example ?? []);
  const scripts = examples.map((example, at) => [`${at}.fscript`, example.split(" → ")[0]!]);
  const problems = grave({ "Main.html": "", ...Object.fromEntries(scripts) });
  expect(problems.filter((line) => !line.includes("identity-comparison"))).toEqual([]);
});
