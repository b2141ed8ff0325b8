import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { dlreport } from "../support/cli";
import { report, ROOT, scratchFolder, type Tree } from "../support/files";

const COMMANDS = readdirSync(`${ROOT}/cli/commands`).map((file) => file.replace(".ts", ""));
const STACK_TRACE = /^\s+at .*:\d+:\d+\)?$|a fault of ours/m;

test("--version is the package's, and --help lists exactly the commands that exist", () => {
  expect(dlreport(["--version"]).stdout).toBe(`${version}\n`);
  const listed = dlreport(["--help"])
    .stdout.split("Commands:")[1]!
    .match(/(?<=^ {2})[a-z-]+/gm)!;
  expect(listed.toSorted()).toEqual([...COMMANDS, "help"].toSorted());
});

test.each(COMMANDS)("%s --help has an example", (command) => {
  const { status, stdout } = dlreport([command, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`\\nExamples?:\\n {2}dlreport ${command}\\b`));
});

test.each([
  [[], "Usage: dlreport"],
  [["chek"], "Did you mean check?"],
  [["render"], "missing required argument 'WRAPPER'"],
  [["render", "A.dl4wreport", "--arg", "id"], 'Give a name, then "="'],
])("wrong usage %j exits with 2 and says why", (words, message) => {
  expect(dlreport(words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a pipe gets neither colour nor code frames", () => {
  const cwd = scratchFolder(report("A.dl4wreport", { "Main.html": "[[endif]]" }));
  const { stdout } = dlreport(["check", "A.dl4wreport"], { cwd });
  expect(stdout).toMatch(/^A\.dl4wreport.Main\.html:1:\d+: error: [^\n]+ \[stray-end\]\n/);
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|\^/u);
});

describe.each<[string, Tree, RegExp]>([
  ["no Info.plist", { "A.dl4wreport/Main.html": "" }, /Info\.plist/],
  ["a broken Info.plist", report("A.dl4wreport", { "Info.plist": "<plist><dict>" }), /Info\.plist:1:\d+: /],
  [
    "a broken mock file",
    report("A.dl4wreport", { "Main.html": "", "mocks/default.mock.json": '{ "version": 1,\n "entities": {' }),
    /default\.mock\.json:2:\d+: /,
  ],
  ["a half-typed tag", report("A.dl4wreport", { "Main.html": "<p>\n[[foreach c ]]" }), /Main\.html:2:\d+: /],
])("a report with %s", (_, tree, place) => {
  test.each([["check"], ["render"], ["test"], ["export", "--out", "a.html"]])(
    "%s names the place, without a stack trace",
    (command, ...flags) => {
      const { status, stdout, stderr } = dlreport([command, "A.dl4wreport", ...flags], {
        cwd: scratchFolder(tree),
      });
      expect([1, 2]).toContain(status);
      expect(stdout + stderr).toMatch(place);
      expect(stdout + stderr).not.toMatch(STACK_TRACE);
    },
  );
});
