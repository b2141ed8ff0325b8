import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { buildBinary, parse } from "plist";
import { expect, test } from "vitest";
import { infoPlist, infoValues, scratchFolder } from "../support/files";
import { REPORT, withReport, workIn } from "./support";

const PLIST = `${REPORT}/Info.plist`;
const BOTH = { main: "Main.html", details: "Details.html" };

test("the action gets a page and an entry, and works at once", () => {
  const { run, read } = withReport({ "Main.html": '<a href="[[baseURL]]/details">' });
  expect(run("add-action", REPORT, "details")).toMatchObject({ status: 0, stderr: "" });
  expect(read(PLIST)).toBe(infoPlist(BOTH));
  expect(run("check", REPORT, "--format", "json").stdout.trim()).toBe("[]");
  expect(run("render", REPORT, "details").stdout).toContain("<h1>Details</h1>");
});

test("the page uses the report's delimiters", () => {
  const { run, read } = withReport({ "Main.html": "{{baseURL}}" });
  run("add-action", REPORT, "details");
  expect(read(`${REPORT}/Details.html`)).toContain("{{framework}}/default.css");
});

test.each([
  ["utf8", true, "\r\n"],
  ["utf16le", true, "\n"],
  ["utf16be", true, "\r"],
  ["macroman", false, "\r"],
  ["windows1252", false, "\r\n"],
])("Info.plist in %s (mark: %s) with %j stays so, and keeps its comments", (encoding, addBOM, ending) => {
  const saved = (actions?: Record<string, string>) => {
    const text = infoPlist(actions, { DisplayName: "Résumé" }).replace("<dict>", "<dict><!-- café -->");
    return iconv.encode(text.replaceAll("\n", ending), encoding, { addBOM });
  };
  const { run, read, at } = withReport({ "Main.html": "", "Info.plist": saved() });
  expect(run("add-action", REPORT, "details").stderr).toBe("");
  expect(readFileSync(at(PLIST))).toEqual(saved(BOTH));
  expect(new Set(read(`${REPORT}/Details.html`).match(/\r\n?|\n/g))).toEqual(new Set([ending]));
});

test("an old-style info.plist keeps its name and its style", () => {
  const plist =
    "{\n\tWebReportProperties = {\n\t\tActions = {\n\t\t\tmain = { Filename = M; };\n\t\t};\n\t};\n}\n";
  const { run, tree } = workIn(scratchFolder({ "R.DL4WReport/info.plist": plist }));
  run("add-action", "R.DL4WReport", "details");
  expect(tree("R.DL4WReport")).toEqual({
    "Details.html": expect.any(String),
    "info.plist": plist.replace(
      "M; };",
      'M; };\n\t\t\tdetails = {\n\t\t\t\tFilename = "Details.html";\n\t\t\t};',
    ),
  });
});

test("a binary Info.plist is rewritten only with consent, and loses no value", () => {
  const extra = { Made: new Date("2020-01-02T03:04:05Z"), Name: "Résumé", Shared: true };
  const { run, read, tree } = withReport({
    "Main.html": "",
    "Info.plist": buildBinary(infoValues(undefined, extra)),
  });
  const before = tree();
  expect(run("add-action", REPORT, "details")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--convert"),
  });
  expect(tree()).toEqual(before);
  expect(run("add-action", REPORT, "details", "--convert").status).toBe(0);
  expect(parse(read(PLIST))).toEqual(infoValues(BOTH, extra));
});

test.each([
  ["an action in another case", "MAIN", {}, 'already an action "main"'],
  ["a file in another case", "details", { "details.HTML": "mine" }, "details.HTML already exists"],
  ["a path", "../details", {}, "use only letters"],
  ["a broken Info.plist", "details", { "Info.plist": "<plist><dict>" }, "Mend it first"],
  [
    "a name that the encoding lacks",
    "売上",
    { "Info.plist": iconv.encode(infoPlist(undefined, { DisplayName: "Résumé" }), "macroman") },
    "Save it as UTF-8",
  ],
])("%s is refused, and nothing changes", (_, name, files, cause) => {
  const { run, tree } = withReport({ "Main.html": "", ...files });
  const before = tree();
  expect(run("add-action", REPORT, name)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(tree()).toEqual(before);
});
