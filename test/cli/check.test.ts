import { readFileSync, statSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../engine/analysis";
import { encodeText } from "../../engine/text/encoding";
import { diskFiles } from "../../platform/disk";
import { dlreport } from "../support/cli";
import { report, scratchFolder, type Tree } from "../support/files";

const WRAPPER = "Q1 #2/Résumé.dl4wreport";
const PAGE = `${WRAPPER}/Main.html`;
const FAULTY = "<p>\r\n😀 [[loop n 1 2 1 a]][[endloop b]][[fscript 1 == 2]]";

function check(tree: Tree, ...words: string[]) {
  const cwd = scratchFolder(tree);
  return { cwd, ...dlreport(["check", ...words], { cwd }) };
}

const portable = (text: string) => text.replaceAll("\\", "/");

test("problems go to standard output, and an error gives 1", () => {
  const { stdout, stderr, status } = check(report(WRAPPER, { "Main.html": FAULTY }), WRAPPER);
  expect(portable(stdout).split("\n")).toEqual([
    `${PAGE}:2:22: error: The tag "b" does not match "a" of the open loop. Expected [[endloop a]]. [mismatched-tag]`,
    expect.stringMatching(/:2:47: warning: .* \[identity-comparison\]$/),
    "",
  ]);
  expect([stderr, status]).toEqual(["", 1]);
});

test("warnings alone give 0, and a clean report prints nothing", () => {
  expect(check(report(WRAPPER, { "Main.html": "[[who]]" }), ".").status).toBe(0);
  expect(check(report(WRAPPER, { "Main.html": "Hello" }), ".")).toMatchObject({ stdout: "", status: 0 });
  expect(check(report(WRAPPER, { "Main.html": "Hello" }), ".", "--format", "json").stdout).toBe("[]\n");
});

test("json has the promised keys, counted from 1, and the editor's problems", () => {
  const { stdout, cwd } = check(report(WRAPPER, { "Main.html": FAULTY }), PAGE, "--format", "json");
  const problems = JSON.parse(stdout);
  expect({ ...problems[1], file: portable(problems[1].file) }).toEqual({
    file: PAGE,
    line: 2,
    column: 47,
    endLine: 2,
    endColumn: 49,
    severity: "warning",
    code: "identity-comparison",
    message: expect.any(String),
  });
  const inEditor = new Project(diskFiles()).problems(`${cwd}/${PAGE}`);
  expect(problems).toMatchObject(
    inEditor.map(({ code, message, severity }) => ({ code, message, severity })),
  );
});

test("a folder's wrappers and scripts are each checked once, and its other pages not at all", () => {
  const tree = {
    ...report("a/One.dl4wreport", { "Main.html": '<a href="[[baseURL]]/two">', "mocks/x.mock.json": "{}" }),
    "a/One.dl4wreport/._Main.html": "[[endif]]",
    ...report("b/c/Two.DL4WReport", { "Two.html": '<a href="[[baseURL]]/two">[[endif]]' }),
    ...report("node_modules/Old.dl4wreport", { "Main.html": "[[endif]]" }),
    "Empty.dl4wreport/notes.txt": "",
    "try.fscript": "1 +",
    "site/index.html": "[[endif]]",
    "dlreport.json": '{"rulez": {}}',
  };
  const problems = JSON.parse(check(tree, ".", "a", "--format", "json").stdout);
  expect(
    problems.map(({ file, code }: Record<string, string>) => `${portable(file!)} ${code}`).sort(),
  ).toEqual([
    "Empty.dl4wreport/Info.plist missing-file",
    "a/One.dl4wreport/Main.html unknown-action",
    "a/One.dl4wreport/mocks/x.mock.json mock-version",
    "b/c/Two.DL4WReport/Two.html stray-end",
    "dlreport.json configuration",
    "try.fscript fscript-syntax",
  ]);
});

test("a lone page is checked when it is named, with the flags' delimiters and rulings", () => {
  const tree = { "Page.html": "[[endif]] {{if 1 and 2}}" };
  expect(check(tree, "Page.html").stdout).toContain("[stray-end]");
  const { stdout } = check(tree, "Page.html", "--delimiters", "braces", "--ruling", "logical-operators");
  expect(stdout.match(/\[[a-z-]+\]$/gm)).toEqual(["[unclosed-block]"]);
});

test.each([
  [["Gone.dl4wreport"], "Gone.dl4wreport:1:1: There is no such file."],
  [["docs"], "holds no .dl4wreport wrapper"],
  [["docs/notes.txt"], "This is not a page"],
  [[".", "--format", "xml"], "text, json, sarif"],
  [[], "missing required argument"],
])("check %j gives 2", (words, message) => {
  expect(check({ "docs/notes.txt": "" }, ...words)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a file over the size limit gives 2, and the others are still checked", () => {
  const cwd = scratchFolder(report(WRAPPER, { "Main.html": "[[endif]]", "Huge.html": "" }));
  truncateSync(`${cwd}/${WRAPPER}/Huge.html`, 2 ** 27);
  const { stdout, status } = dlreport(["check", "."], { cwd });
  expect([stdout.match(/\[[a-z-]+\]$/gm), status]).toEqual([["[stray-end]", "[unreadable-file]"], 2]);
});

test.each([
  { name: "utf-8", byteOrderMark: true },
  { name: "utf-16le", byteOrderMark: true },
  { name: "windows-1252", byteOrderMark: false },
  { name: "macintosh", byteOrderMark: false },
] as const)("--fix applies the safe fixes, and keeps $name and CRLF", (encoding) => {
  const before =
    "Café für Zoë\r\n[[fscript\r\n\tn := 1\r\n\tglobals setA:n == 1.\r\n\tm := ‘é’.\r\n]][[a]][[m]][[objectContext.usr]]\r\n";
  const after =
    "Café für Zoë\r\n[[fscript\r\n\tn := 1.\r\n\tglobals setA:n = 1.\r\n\tm := 'é'.\r\n\tglobals setM:m.\r\n]][[a]][[m]][[objectContext.usr]]\r\n";
  const { cwd, stdout, stderr, status } = check(
    report(WRAPPER, { "Main.html": encodeText(before, encoding) }),
    ".",
    "--fix",
  );
  expect(new Uint8Array(readFileSync(`${cwd}/${PAGE}`))).toEqual(encodeText(after, encoding));
  expect([stdout, stderr, status]).toEqual([
    expect.stringContaining("[unknown-key]"),
    expect.stringContaining("fixed 4 problems"),
    0,
  ]);
});

test("--fix leaves alone a file whose rule is off", () => {
  const cwd = scratchFolder({
    ...report(WRAPPER, { "Main.html": "[[fscript 1 == 2]]" }),
    "dlreport.json": '{"rules": {"identity-comparison": "off"}}',
  });
  const { ino } = statSync(`${cwd}/${PAGE}`);
  expect(dlreport(["check", ".", "--fix"], { cwd })).toMatchObject({ stdout: "", stderr: "" });
  expect(statSync(`${cwd}/${PAGE}`).ino).toBe(ino);
});

test("sarif has rules, encoded places, related places and fixes", () => {
  const { stdout, status } = check(report(WRAPPER, { "Main.html": FAULTY }), ".", "--format", "sarif");
  const {
    version,
    runs: [run],
  } = JSON.parse(stdout);
  const artifactLocation = { uri: "Q1%20%232/R%C3%A9sum%C3%A9.dl4wreport/Main.html", uriBaseId: "%SRCROOT%" };
  expect([version, status]).toEqual(["2.1.0", 1]);
  expect(run.tool.driver.rules).toContainEqual(expect.objectContaining({ id: "mismatched-tag" }));
  expect(run.results[0]).toMatchObject({
    ruleId: "mismatched-tag",
    level: "error",
    locations: [
      { physicalLocation: { artifactLocation, region: { startLine: 2, startColumn: 22, endColumn: 35 } } },
    ],
    relatedLocations: [{ physicalLocation: { region: { startColumn: 4 } } }],
    fixes: [
      { artifactChanges: [{ artifactLocation, replacements: [{ insertedContent: { text: "endloop a" } }] }] },
    ],
  });
});
