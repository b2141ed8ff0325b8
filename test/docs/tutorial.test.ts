import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { ROOT, scratchFolder } from "../support/files";

test("the tutorial works from top to bottom", () => {
  const cwd = scratchFolder();
  const printed = new Map<string, string>();
  const tutorial = readFileSync(`${ROOT}/docs/tutorial.md`, "utf8");
  for (const [, page, code] of tutorial.matchAll(/^```(?:sh|html (\S+))\n([^]*?)^```/gm)) {
    if (page) writeFileSync(`${cwd}/Workload.dl4wreport/${page}`, code!);
    for (const line of page ? [] : code!.trim().split("\n")) {
      const [, ...words] = line.split(" ");
      const { status, stdout, stderr } = dlreport(words, { cwd });
      expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
      printed.set(words[0]!, stdout);
    }
  }
  expect(printed.get("render")).toMatch(/<h1>Avery Thistlewood<\/h1>[^]*ShowObject\/Project\/\d+/);
  expect(printed.get("check")).not.toMatch(/: (error|warning): /);
  expect(existsSync(`${cwd}/Workload.zip`)).toBe(true);
});
