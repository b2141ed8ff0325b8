import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS, LIMIT_TERMS } from "../../../engine/fscript/runtime";
import { ROOT } from "../../support/files";
import { cases } from "./cases";

const page = (name: string) => readFileSync(path.join(ROOT, "docs", name), "utf8");

describe("the manual's examples", () => {
  const blocks = page("f-script.md").matchAll(/```fscript\n([^`]*)```/g);
  cases(Array.from(blocks, ([, lines]) => lines).join(""));
});

test.each(Object.entries(DEFAULT_LIMITS))("the manual gives the default of the %s limit", (name, value) => {
  const row = page("limits.md")
    .split("\n")
    .find((line) => line.includes(`\`dayliteReport.limits.${name}\``));
  expect(row).toContain(
    `| ${value.toLocaleString("en-US")} ${LIMIT_TERMS[name as keyof typeof LIMIT_TERMS].unit} `,
  );
});
