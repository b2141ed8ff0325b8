import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { unzipSync } from "fflate";
import { buildBinary } from "plist";
import { describe, expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { infoPlist, infoValues, report, scratchFolder, type Tree } from "../support/files";
import { mock, REPORT, withReport, workIn } from "./support";

const SHIPPED = {
  "Info.plist": buildBinary(infoValues()),
  "Main.html": Buffer.from("caf\x8e\r", "latin1"),
  "images/logo #1 é.png": Buffer.from([0, 255, 13, 10]),
};

const LITTER = [
  ".DS_Store",
  "images/._logo.png",
  "__MACOSX/a",
  ".git/config",
  ".vscode/settings.json",
  ".env",
];
const SPARES = ["Main.html~", ".Main.html.swp", "Main.html.bak", "#Main.html#", "R.bbprojectd/project"];

const PRIVATE = {
  "Mocks/default.mock.json": mock({ extends: "../data/customers.json" }),
  "Mocks/customers.csv": "",
  "data/customers.json": mock(),
  "stray.MOCK.json": mock(),
  "snapshots/default.snap": "",
  "dlreport.json": "{}",
  ...Object.fromEntries([...LITTER, ...SPARES].map((name) => [name, ""])),
};

const bytesOf = (tree: Tree) =>
  Object.fromEntries(
    Object.entries(tree).map(([name, bytes]) => [name, Buffer.from(bytes).toString("latin1")]),
  );

describe("package", () => {
  test("holds the report byte for byte, and nothing private", () => {
    const { run, at } = withReport({ ...SHIPPED, ...PRIVATE });
    expect(run("package", REPORT, "--out", "new/R.zip")).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Packaged 3 files .*\nLeft out: .*customers\.json/),
      stderr: "",
    });
    expect(bytesOf(unzipSync(readFileSync(at("new/R.zip"))))).toEqual(bytesOf(report(REPORT, SHIPPED)));
  });

  test("holds what a link leads to, unless that is private", () => {
    const { run, at } = withReport(
      { "Main.html": "", "mocks/customers.csv": "" },
      { "shared/a.css": "p {}" },
    );
    symlinkSync(at("shared"), at(`${REPORT}/styles`), "junction");
    symlinkSync(at(`${REPORT}/mocks`), at(`${REPORT}/data`), "junction");
    run("package", REPORT, "--out", "R.zip");
    expect(Object.keys(unzipSync(readFileSync(at("R.zip"))))).toEqual(
      ["Info.plist", "Main.html", "styles/a.css"].map((name) => `${REPORT}/${name}`),
    );
  });

  test.each([
    ["an error", "[[foreach a b do]]", "old.zip", 1, "unclosed-block"],
    ["a use of what stays behind", '<img src="[[resources]]/mocks/a.png">', "old.zip", 1, "never shipped"],
    ["a place inside the report", "", `${REPORT}/R.zip`, 2, "inside the report"],
    ["a name that is no archive's", "", "notes.txt", 2, "end in .zip"],
  ])("refuses %s", (_, page, out, status, cause) => {
    const { run, tree } = withReport({ "Main.html": page, "mocks/a.png": "" }, { "old.zip": "old" });
    const before = tree();
    expect(run("package", REPORT, "--out", out)).toMatchObject({
      status,
      stderr: expect.stringContaining(cause),
    });
    expect(tree()).toEqual(before);
  });
});

describe("install", () => {
  const EMPTY = { "Templates/.DS_Store": "" };
  const INSTALL = ["install", REPORT, "--to", "Templates"];
  const COPY = `Templates/${REPORT}`;

  test("copies what a package would hold into Daylite's folder, and says to reload", () => {
    const usual = "Library/Application Support/com.marketcircle.Daylite4/Templates";
    const { cwd, tree, write } = withReport({ ...SHIPPED, ...PRIVATE });
    const install = () => dlreport(["install", REPORT], { cwd, env: { HOME: cwd, USERPROFILE: cwd } });
    expect(install()).toMatchObject({ status: 2, stderr: expect.stringMatching(/does not exist.*--to/) });
    expect(readdirSync(cwd)).toEqual([REPORT]);

    write({ [`${usual}/.DS_Store`]: "" });
    expect(install()).toEqual({ status: 0, stdout: expect.stringContaining("choose Reload"), stderr: "" });
    expect(tree(`${usual}/${REPORT}`)).toEqual(bytesOf(SHIPPED));
  });

  test("replaces an earlier copy, under the name that it has, and keeps a backup", () => {
    const earlier = report("Templates/r.DL4WReport", { "Main.html": "old", "old.css": "" });
    const { run, tree, at } = withReport({ "Main.html": "new" }, earlier);
    const before = tree("Templates/r.DL4WReport");
    const { stdout } = run(...INSTALL);
    expect(tree("Templates/r.DL4WReport")).toEqual(tree(REPORT));
    expect(readdirSync(at("Templates")).sort()).toEqual([".dlreport-backups", "r.DL4WReport"]);
    const [backup] = readdirSync(at("Templates/.dlreport-backups"));
    expect(stdout).toContain(backup);
    expect(tree(`Templates/.dlreport-backups/${backup}`)).toEqual(before);

    expect(run(...INSTALL).stdout).toContain("already up to date");
    expect(readdirSync(at("Templates/.dlreport-backups"))).toEqual([backup]);
  });

  test("leaves alone a report that is edited in the templates folder, or linked from it", () => {
    const { run, tree, at } = withReport({ "Main.html": "", "mocks/default.mock.json": mock() }, EMPTY);
    symlinkSync(at(REPORT), at("Templates/Alias.dl4wreport"), "junction");
    const before = tree();
    for (const to of [".", "Templates"]) {
      expect(run("install", REPORT, "--to", to).stdout).toMatch(/nothing to copy.*Reload/);
    }
    expect(tree()).toEqual(before);
  });

  test.each([
    [
      "another report's UniqueURLName",
      report("Templates/Other.dl4wreport", {
        "Info.plist": buildBinary(infoValues(undefined, { UniqueURLName: "Test-Report" })),
      }),
      1,
      /Info\.plist:\d+:\d+: .*Other\.dl4wreport already has the UniqueURLName/,
    ],
    ["a copy with mock data", report(COPY, { "Main.html": "", "mocks/a.csv": "" }), 2, /seems to be edited/],
    ["a copy under version control", report(COPY, { "Main.html": "", ".git/HEAD": "" }), 2, /holds \.git/],
    [
      "another report of the same name",
      report(COPY, { "Info.plist": infoPlist(undefined, { UniqueURLName: "other", DisplayName: "Other" }) }),
      2,
      /another report, "Other"/,
    ],
  ])("refuses %s, even by force", (_, present, status, cause) => {
    const { run, tree } = withReport({ "Main.html": "new" }, present);
    const before = tree();
    expect(run(...INSTALL, "--force")).toMatchObject({ status, stderr: expect.stringMatching(cause) });
    expect(tree()).toEqual(before);
  });

  test("takes a report with errors only by force", () => {
    const { run, tree } = withReport({ "Main.html": "[[endif]]" }, EMPTY);
    expect(run(...INSTALL)).toMatchObject({ status: 1, stderr: expect.stringContaining("stray-end") });
    expect(tree("Templates")).toEqual({ ".DS_Store": "" });
    expect(run(...INSTALL, "--force").status).toBe(0);
    expect(tree(COPY)).toEqual(tree(REPORT));
  });
});

test.each([
  "add-action details",
  "test",
  "export --out a.html",
  "package --out a.zip",
  "install --to . --force",
])("%s says what a bundle laid out like an application needs", (command) => {
  const { run, tree } = workIn(scratchFolder({ [`${REPORT}/Contents/Info.plist`]: infoPlist() }));
  const before = tree();
  const [name, ...words] = command.split(" ");
  expect(run(name!, REPORT, ...words).stderr).toMatch(/Contents.Info\.plist:1:1: .*like an application/);
  expect(tree()).toEqual(before);
});
