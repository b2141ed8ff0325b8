import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { Project, suppressionFix } from "../../../engine/analysis";
import { loadConfiguration } from "../../../engine/analysis/configuration";
import { BRACES } from "../../../engine/template";
import { infoPlist, memoryFiles, ROOT } from "../../support/files";
import { applied, FOLDER, listed, MAIN, problemsIn, problemsOf, projectOf, treeOf } from "./support";

describe("dlreport.json", () => {
  test("the nearest file has the last word on each setting and rule", () => {
    const files = memoryFiles({
      "/dlreport.json": '{ "delimiters": "braces", "rules": { "index-zero": "off", "unknown-key": "info" } }',
      "/a/dlreport.json": '// Ours\n{ "rulings": ["index-from-zero"], "rules": { "unknown-key": "error" }, }',
    });
    const { delimiters, rulings, rules } = loadConfiguration(files, "/a/b");
    expect([delimiters, rulings]).toEqual([BRACES, ["index-from-zero"]]);
    expect(Object.fromEntries(rules)).toEqual({ "index-zero": "off", "unknown-key": "error" });
  });

  test("any rule can be given another severity or switched off, a parser's too", () => {
    const tree = {
      ...treeOf("[[endif]][[who]]"),
      "/reports/dlreport.json": '{"rules": {"stray-end": "off", "undefined-variable": "error"}}',
    };
    expect(problemsIn(new Project(memoryFiles(tree)))).toMatchObject([
      { code: "undefined-variable", severity: "error" },
    ]);
  });

  test("rulings change what is reported", () => {
    const page =
      "[[identify a = objectContext.user.tasks]][[index a 0]][[if a and a]][[endif]][[foreach t a do]][[endforeach do]]";
    const rulings = ["index-from-zero", "logical-operators", "skip-empty-foreach"];
    expect(listed(page)).toHaveLength(3);
    expect(listed({ "Main.html": page, "dlreport.json": JSON.stringify({ rulings }) })).toEqual([]);
  });

  test("a print layout gets its records under the configured name", () => {
    const plist = infoPlist(undefined, { Behavior: "MCReportWebPrintLayoutBehavior" });
    const tree = {
      "Info.plist": plist,
      "Main.html": "[[chosen.cachedNme]]",
      "dlreport.json": '{"recordsVariable": "chosen"}',
    };
    expect(listed(tree)).toEqual(["warning unknown-key «cachedNme»"]);
  });

  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(`${ROOT}/schemas/dlreport.schema.json`, "utf8")),
  );

  test.each([
    ['{"rules": {"unknwon-key": "off"}}', '"unknwon-key"', 'Did you mean "unknown-key"?'],
    ['{"rules": {"unknown-key": 2}}', "2", "Use one of: error"],
    ['{"rule": {}}', '"rule"', 'Did you mean "rules"?'],
    ['{"rulings": "index-from-zero"}', '"index-from-zero"', "must be a list"],
    ['{"delimiters": "{{"}', '"{{"', "brackets, braces"],
    ['{"version": 2}', "2", "only version 1"],
    ["[]", "[]", "must hold an object"],
  ])("%s is refused at its place, and by the schema", (text, underlined, words) => {
    const [problem, ...others] = problemsOf({ "Main.html": "", "dlreport.json": text });
    expect([problem!.file.slice(problem!.span), problem!.message, others]).toEqual([
      underlined,
      expect.stringContaining(words),
      [],
    ]);
    expect(validate(JSON.parse(text))).toBe(false);
  });

  test("the schema takes every setting", () => {
    const settings = {
      version: 1,
      delimiters: "auto",
      rulings: ["skip-empty-loop"],
      recordsVariable: "x",
      rules: { "index-zero": "off" },
    };
    expect([
      validate(settings),
      listed({ "Main.html": "", "dlreport.json": JSON.stringify(settings) }),
    ]).toEqual([true, []]);
  });

  test.each(['{"rules": ', "[".repeat(100_000)])("broken JSON gets one message", (text) => {
    expect(problemsOf({ "Main.html": "", "dlreport.json": text })).toMatchObject([{ code: "configuration" }]);
  });
});

describe("comments", () => {
  test.each([
    ["[[who]] <!-- dlreport-disable-line -->\n[[what]]", ["what"]],
    [
      "<!-- dlreport-disable-next-line index-zero, undefined-variable -- sent by Daylite -->\r\n[[who]]\r\n[[what]]",
      ["what"],
    ],
    ["<!-- dlreport-disable-next-line index-zero -->\n[[who]]", ["who"]],
    ["[[who]]\n<!--dlreport-disable-file undefined-variable-->\n[[what]]", []],
    ['[[fscript\n"dlreport-disable-next-line undefined-variable"\nwho.\nwhat]]', ["what"]],
    ["<script>go([[who]]) // dlreport-disable-line\n</script>", []],
    ["<p>Write dlreport-disable-line: [[who]]</p>", ["who"]],
  ])("%j", (page, left) =>
    expect(listed(page)).toEqual(left.map((name) => `warning undefined-variable «${name}»`)),
  );

  test.each([
    ["<p>\n  [[who]]", "<p>\n  <!-- dlreport-disable-next-line undefined-variable -->\n  [[who]]"],
    ["[[fscript\r\n\twho]]", '[[fscript\r\n\t"dlreport-disable-next-line undefined-variable"\r\n\twho]]'],
    [
      "<script>\ngo([[who]])</script>",
      "<script>\n// dlreport-disable-next-line undefined-variable\ngo([[who]])</script>",
    ],
    [
      "<style>\nb { top: [[who]] }</style>",
      "<style>\n/* dlreport-disable-next-line undefined-variable */\nb { top: [[who]] }</style>",
    ],
    ['<a\nid="[[who]]">', undefined],
    ["[[fscript 'a\n' ++ who]]", undefined],
  ])("the fix writes the comment that is harmless in %j", (page, expected) => {
    const project = projectOf(page);
    const fix = suppressionFix(project.report(MAIN), project.problems(MAIN)[0]!);
    expect(fix && applied(page, fix)["Main.html"]).toBe(expected);
    if (fix) expect(listed(applied(page, fix))).toEqual([]);
  });

  test("Info.plist takes a comment too", () => {
    const tree = { "Info.plist": infoPlist({ main: "Gone.html" }) };
    const project = projectOf(tree);
    const fix = suppressionFix(project.report(FOLDER), problemsIn(project)[0]!)!;
    expect(listed(applied(tree, fix))).toEqual([]);
  });
});
