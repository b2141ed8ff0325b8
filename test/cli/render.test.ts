import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { infoPlist, report, scratchFolder } from "../support/files";

const mock = (variables: object) => JSON.stringify({ version: 1, extends: "empty", variables });

function render(...words: string[]) {
  const cwd = scratchFolder({
    ...report("R.dl4wreport", {
      "Main.html": "<p>[[city]]</p>",
      "Echo.html": "[[a]]|[[b]]",
      "Open.html": "a\n[[if city]]b",
      "Fails.html": "[[loop i 1 2 1 t]]\n[[fscript i lenght]][[endloop t]]",
      "Endless.html": "[[fscript [true] whileTrue:[1] ]]",
      "mocks/default.mock.json": mock({ city: "Oslo" }),
      "mocks/south.mock.json": mock({ city: "Lima" }),
    }),
    ...report("Gap.dl4wreport", { "Info.plist": infoPlist({ main: "Gone.html" }) }),
    "Bare.dl4wreport/Main.html": "",
    "lone.html": Buffer.from("\ufeffé[[index list 1]]{{list.@count}}\r\n", "utf16le"),
    "lists.json": mock({ list: ["x", "y"] }),
    "broken.json": '{"version": 1,\n"entities": 3}',
  });
  return dlreport(["render", ...words], { cwd });
}

test.each([
  [["R.dl4wreport"], "<p>Oslo</p>"],
  [["R.dl4wreport/", "--data", "south"], "<p>Lima</p>"],
  [["R.dl4wreport/Main.html"], "<p>Oslo</p>"],
  [["R.dl4wreport", "echo", "--arg", "a=x=1", "--arg", "b="], "x=1|"],
  [["lone.html", "--data", "lists.json"], "éx{{list.@count}}\r\n"],
  [["lone.html", "--data", "lists.json", "--ruling", "index-from-zero"], "éy{{list.@count}}\r\n"],
  [["lone.html", "--data", "lists.json", "--delimiters", "braces"], "é[[index list 1]]2\r\n"],
])("%j prints the page and nothing else", (words, stdout) => {
  expect(render(...words)).toEqual({ status: 0, stdout, stderr: "" });
});

test("a warning goes to standard error, and the page is still printed", () => {
  const stderr = expect.stringMatching(/^R.dl4wreport.Open.html:2:1: warning: .*\[unclosed-block\]\n$/);
  expect(render("R.dl4wreport", "open")).toEqual({ status: 0, stdout: "a\nb", stderr });
});

test.each([
  [
    ["R.dl4wreport", "fails"],
    1,
    /Fails.html:2:13: error: .*"length".*\n +in fscript at .*\n +in loop i at .*:1:1\n$/s,
  ],
  [["R.dl4wreport", "endless", "--limit", "time=0.1"], 1, /Endless.html:1:\d+: error: .*time limit of 0.1 s/],
  [["Gap.dl4wreport"], 1, /Info.plist:\d+:\d+: error: .*Gone.html/],
  [["R.dl4wreport", "Echo.html"], 2, /no action "Echo.html".*"echo"/],
  [["Bare.dl4wreport"], 2, /Info\.plist/],
  [["Nowhere.dl4wreport"], 2, /^Nowhere.dl4wreport:1:1: There is no such report/],
  [["lone.html", "main"], 2, /no actions/],
  [["lone.html", "--data", "broken.json"], 2, /^broken.json:2:/],
  [["lone.html", "--data", "sampel"], 2, /"sample"/],
  [["lone.html", "--limit", "time=soon"], 2, /above 0/],
  [["lone.html", "--ruling", "any"], 2, /index-from-zero/],
])("%j exits with %i and a message", (words, status, message) => {
  const result = render(...words);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\.m?js:\d/);
});
