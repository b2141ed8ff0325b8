import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { ROOT, scratchFolder } from "../support/files";

test("the manual's path, and then its CI job, run as they are written", () => {
  const manual = readFileSync(path.join(ROOT, "docs/shipping.md"), "utf8");
  const templates = /`~\/(Library\/[^`]+)`/.exec(manual)![1];
  const cwd = scratchFolder({ [`${templates}/.DS_Store`]: "" });
  const blocks = manual.match(/^```(sh|yaml)$[^]*?^```$/gm)!.join("\n");
  const commands = [...blocks.matchAll(/dlreport (.+)/g)].map(([, line]) => line!);
  expect(commands.slice(-2)).toEqual(["check .", "test ."]);
  for (const command of commands) {
    const words = command.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ""));
    const outcome = dlreport(words, { cwd, env: { HOME: cwd, USERPROFILE: cwd } });
    expect(outcome, command).toMatchObject({ status: 0, stderr: "" });
  }
});
