import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { merge } from "./merge-page";

const cases = readFileSync(new URL("template.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const inBraces = (text: string) => text.replaceAll("[", "{").replaceAll("]", "}");

test.each(cases)("$id", ({ template, variables, output, error = false }) => {
  for (const observe of [false, true]) {
    const rendering = merge(template, variables, { observe });
    expect([rendering.output, !!rendering.failure]).toEqual([output, error]);
  }
  const braces = merge(inBraces(template), variables, { delimiters: { open: "{{", close: "}}" } });
  expect(braces.output && inBraces(braces.output)).toBe(output && inBraces(output));
});
