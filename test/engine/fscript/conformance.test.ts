import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseScript } from "../../../engine/fscript/syntax";
import { failure, prints } from "./run-script";

// Each case's `basis` says whether its expected value came from the original F-Script or is model-labelled.
const cases = readFileSync(new URL("conformance.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(cases)("$id", ({ script, prints: expected, error, syntax }) => {
  if (syntax) expect(parseScript(script).problems).toHaveLength(1);
  else if (error)
    expect(failure(script)).toMatchObject({ code: "run-error", underlined: expect.any(String) });
  else expect(prints(script)).toBe(expected);
});
