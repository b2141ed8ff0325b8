import { load } from "js-yaml";
import { parse as parsePlist } from "plist";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { report, scratchFolder } from "../support/files";

const mock = (name: string) =>
  JSON.stringify({ version: 1, extends: "empty", entities: { Keyword: [{ keywordID: 1, name }] } });
const NAMES = "(objectContext objectsForEntityNamed:'Keyword') name";

function evaluate(words: string[], input?: string) {
  const cwd = scratchFolder({
    ...report("R.dl4wreport", {
      "Main.html": "",
      "names.fscript": NAMES,
      "mocks/default.mock.json": mock("Own"),
    }),
    "other.json": mock("Other"),
    "wide.fscript": Buffer.from("\ufeffa := 'é'.\r\na ++ a", "utf16le"),
    "fails.fscript": "a := 1.\n  a / 0",
  });
  return dlreport(["eval", ...words], { cwd, input });
}

test.each([
  [["-e", "3 + 4"], "7\n"],
  [["-e", "{'a', nil}"], "{'a', nil}\n"],
  [["-e", "a := 1"], "\n"],
  [["-e", "'--- [a, b]'"], "'--- [a, b]'\n"],
  [["-e", "'--- [a, b]'", "--format", "text"], "a\nb\n"],
  [["-e", "'--- [a, b'", "--format", "text"], "--- [a, b\n"],
  [["-e", "{#{'a' -> 1}, #{'b' -> 2}}", "--format", "table"], "a\tb\n1\t\n\t2\n"],
  [["-e", "{{1}}", "--format", "outline"], "0:\n  0: 1\n"],
  [["-e", "a ++ b", "--arg", "a=1=", "--arg", "b=é"], "'1=é'\n"],
  [["wide.fscript"], "'éé'\n"],
  [["R.dl4wreport/names.fscript"], "{'Own'}\n"],
  [["-e", NAMES, "--data", "other.json"], "{'Other'}\n"],
  [["-e", NAMES, "--data", "empty"], "{}\n"],
])("eval %j", (words, stdout) => {
  expect(evaluate(words)).toEqual({ status: 0, stdout, stderr: "" });
});

test("- reads standard input, and log lines stay out of the result", () => {
  expect(evaluate(["-"], "sys log:'note'. 1")).toEqual({ status: 0, stdout: "1\n", stderr: "note\n" });
});

test("records come out the same in JSON, YAML and a property list", () => {
  const words = ["-e", "objectContext objectsForEntityNamed:'Task'", "--data", "R.json", "--format"];
  const cwd = scratchFolder({
    "R.json": '{ "version": 1, "extends": "awkward", "now": "2026-03-02T09:00:00Z" }',
  });
  const output = (format: string) => dlreport(["eval", ...words, format], { cwd }).stdout;
  const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value).replaceAll(".000Z", "Z"));
  const records = JSON.parse(output("json")) as object[];
  expect(records[0]).toMatchObject({ taskID: 1, title: expect.any(String) });
  expect(asJson(load(output("yaml")))).toEqual(records);
  expect(asJson(parsePlist(output("plist")))).toEqual(records);
});

test.each(["print", "json"])(
  "kosmicError makes the status 1 in the format %s, and the result still shows",
  (format) => {
    for (const script of ["#{'KosmicERROR' -> 'No rows'}", "'--- {kosmicError: No rows}'"]) {
      expect(evaluate(["-e", script, "--format", format])).toEqual({
        status: 1,
        stdout: expect.stringContaining("No rows"),
        stderr: "<script>:1:1: error: No rows\n",
      });
    }
  },
);

test.each([
  [["fails.fscript"], 1, /^fails\.fscript:2:5: error: Division by zero/],
  [["-e", "(1"], 1, /^<script>:1:1: .*\[fscript-syntax]/],
  [["-e", "[true] whileTrue:[1]", "--limit", "time=0.2"], 1, /time limit/],
  [["-e", "f := [f value]. f value"], 1, /call depth limit/],
  [["gone.fscript"], 2, /^gone\.fscript:1:1: There is no such file/],
  [[], 2, /Give a script/],
  [["fails.fscript", "-e", "1"], 2, /not both/],
  [["-e", "1", "--format", "csv"], 2, /print, text/],
  [["-e", "1", "--data", "nowhere"], 2, /no scenario or mock file "nowhere"/],
])("eval %j exits with %i", (words, status, message) => {
  expect(evaluate(words)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test("a script may recurse deeper than the main thread's stack, and logs each line once", () => {
  const script =
    "sys log:'start'. f := [:n | n = 0 ifTrue:[0] ifFalse:[1 + (f value:n - 1)]]. r := f value:4000. sys log:'end'. r";
  expect(evaluate(["-"], script)).toEqual({ status: 0, stdout: "4000\n", stderr: "start\nend\n" });
});
