import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { ROOT, scratchFolder } from "../support/files";

const manual = readFileSync(`${ROOT}/docs/console.md`, "utf8");
const scripts = [...manual.matchAll(/^```fscript (\S+)\n([^]*?)^```/gm)].map(([, name, text]) => [
  name,
  text,
]);
const commands = [...manual.matchAll(/^\$ dlreport (.*)\n((?:[^$`].*\n)*)/gm)];

test("the manual has commands to try", () => expect(commands.length).toBeGreaterThan(0));

test.each(commands.map(([, line, output]) => [line!, output!]))("dlreport %s", (line, output) => {
  const words = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const { status, stdout } = dlreport(words, { cwd: scratchFolder(Object.fromEntries(scripts)) });
  expect([status, stdout]).toEqual([0, output]);
});
