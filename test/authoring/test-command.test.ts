import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { infoPlist, report } from "../support/files";
import { mock, REPORT, withReport } from "./support";

const LINKED = {
  "Main.html": '<h1>People</h1>\n[[loop n 1 3 1 do]]<a href="[[baseURL]]/detail?n=[[n]]">[[endloop do]]',
  "Detail.html": "<p>\nNumber [[n]]\n</p>",
};

test("it passes, stores a snapshot, and then shows what changed", () => {
  const { run, write } = withReport(LINKED);
  expect(run("test", ".").stdout).toMatch(/pass {2}detail \(3 pages\)\n {2}There is no snapshot/);
  expect(run("test", ".", "--update").stdout).toMatch(/Stored .*sample\.snap/);
  expect(run("test", ".")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/2 passed, 0 failed\n$/),
  });

  write({ [`${REPORT}/Detail.html`]: "<p>\n[[if n == 2]]Two[[else]]Number [[n]][[endif]]\n</p>" });
  const { status, stdout } = run("test", ".");
  expect(status).toBe(1);
  expect(stdout.replace(/^ {8}/gm, "")).toContain(
    "FAIL  detail (3 pages)\ndetail?n=2 differs from its snapshot.\n@@ line 1 @@\n <p>\n-Number 2\n+Two\n </p>\n",
  );
  run("test", ".", "--update");
  expect(run("test", ".").status).toBe(0);
});

test("pages and actions that come or go are differences", () => {
  const { run, write } = withReport({ ...LINKED, "Old.html": "" });
  run("test", ".", "--update");
  write(report(REPORT, { ...LINKED, "Main.html": LINKED["Main.html"].replace("1 3 1", "2 4 1") }));
  const { stdout } = run("test", ".");
  expect(stdout).toContain("detail?n=4 is not in the snapshot.");
  expect(stdout).toContain("detail?n=1 is in the snapshot, but no link leads to it now.");
  expect(stdout).toContain("FAIL  old (in the snapshot, but no longer an action)");
});

test("each scenario of each report is run, on a fixed clock whatever the machine's zone", () => {
  const page = "[[who]] [[date %Y-%m-%d %H:%M]]";
  const { cwd, tree } = withReport(
    {
      "Main.html": page,
      "mocks/default.mock.json": mock({ variables: { who: "Ada" } }),
      "Mocks/._default.mock.json": "litter",
      "mocks/later.mock.json": mock({ variables: { who: "Bo" }, now: "2030-01-02T03:04:00Z" }),
    },
    report("Q1 #2/Résumé.DL4WReport", { "Main.html": "other" }),
  );
  const env = { TZ: "Asia/Tokyo", LANG: "de_DE.UTF-8" };
  expect(dlreport(["test", ".", "--update"], { cwd, env }).stdout).toContain("3 passed");
  expect(tree(`${REPORT}/snapshots`)).toEqual({
    "default.snap": expect.stringContaining("| Ada 2026-03-02 09:00\n"),
    "later.snap": expect.stringContaining("| Bo 2030-01-02 03:04\n"),
  });
});

test("a page that draws random numbers matches its snapshot", () => {
  const { run } = withReport({ "Main.html": "[[fscript 1000000 random]]" });
  run("test", ".", "--update");
  expect(run("test", ".").status).toBe(0);
});

test("another encoding or line ending, of a page or of the snapshot, is no difference", () => {
  const { run, read, write } = withReport({ "Main.html": "<p>\nRésumé\n" });
  run("test", ".", "--update");
  const snapshot = `${REPORT}/snapshots/sample.snap`;
  write({
    [`${REPORT}/Main.html`]: iconv.encode("<p>\rRésumé\r", "macroman"),
    [snapshot]: iconv.encode(read(snapshot).replaceAll("\n", "\r\n"), "utf16"),
  });
  expect(run("test", ".")).toMatchObject({ status: 0, stdout: expect.not.stringContaining("no snapshot") });
});

test.each([
  ["an error behind a link", "\n[[fscript n frobnicate]]", /Detail\.html:2:\d+: .*frobnicate.*detail\?n=1/],
  [
    "a link to no action",
    `<a href="[[baseURL]]/[[fscript 'mian']]">`,
    /Detail\.html:1:10: .*Dead link.*"main"/,
  ],
  ["a link to no file", '<img src="[[resources]]/[[n]].png">', /Detail\.html:1:11: .*no file "1\.png"/],
  ["an endless loop", "[[fscript [true] whileTrue:[1] ]]", /Detail\.html:1:\d+: .*time limit/],
])("%s fails once, and is never stored", (_, page, message) => {
  const { run, tree } = withReport({ ...LINKED, "Detail.html": page });
  const before = tree();
  const limit = page.includes("whileTrue") ? ["--limit", "time=0.3"] : [];
  const { status, stderr } = run("test", REPORT, "--update", ...limit);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([1, [expect.stringMatching(message)]]);
  expect(tree()).toEqual(before);
});

test("links in comments, and addresses that a script is still building, are not dead", () => {
  const { run } = withReport({
    "Main.html": `<!-- <a href="[[baseURL]]/gone"> --><script>
      var icon = "[[resources]]/flag-" + code + ".png", base = "[[baseURL]]/", go = \`[[baseURL]]/\${name}\`;
    </script>`,
  });
  expect(run("test", ".")).toMatchObject({ status: 0, stderr: "" });
});

test("endless links are bounded, and the snapshot remembers the bound", () => {
  const { run } = withReport({
    "Main.html": '<a href="[[baseURL]]/next?n=x">',
    "Next.html": '<a href="[[baseURL]]/next?n=[[n]]x">',
  });
  expect(run("test", ".").stdout).toContain("next (20 pages, 1 more not followed)");
  run("test", ".", "--update", "--pages", "5");
  expect(run("test", ".")).toMatchObject({ status: 0, stdout: expect.stringContaining("next (5 pages") });
});

test("a page sees what the pages on the way to it wrote, and nothing else", () => {
  const count = "[[fscript (objectContext objectsForEntityNamed:'Keyword') count]] keywords";
  const { run, read } = withReport({
    "Main.html": '<a href="[[baseURL]]/add"><a href="[[baseURL]]/count?from=main">',
    "Add.html": `[[fscript objectContext createObjectForEntityNamed:'Keyword' insert:true. objectContext saveChanges. '']]<a href="[[baseURL]]/count?from=add">`,
    "Count.html": count,
    "mocks/default.mock.json": mock(),
  });
  expect(run("test", ".", "--update").stderr).toBe("");
  expect(read(`${REPORT}/snapshots/default.snap`)).toContain(
    "== count?from=add\n| 1 keywords\n\n== count?from=main\n| 0 keywords\n",
  );
});

test("an action that only a script calls is skipped aloud, until a scenario gives its arguments", () => {
  const { run, write } = withReport({
    "Main.html": '<script>location.href = "[[baseURL]]/detail?n=" + n;</script>',
    "Detail.html": "[[fscript n]]",
  });
  expect(run("test", ".").stdout).toMatch(/skip {2}detail .*needs "n"[^]*1 passed, 0 failed, 1 skipped/);
  write({ [`${REPORT}/mocks/default.mock.json`]: mock({ arguments: { detail: { n: "1" } } }) });
  expect(run("test", ".").stdout).toContain("2 passed, 0 failed\n");
});

test("a built-in scenario is tested from the time it has a snapshot", () => {
  const { run } = withReport({ "Main.html": "" });
  run("test", ".", "--data", "empty", "--update");
  expect(run("test", ".").stdout).toMatch(/with sample[^]*with empty/);
});

test("a mock file from elsewhere never takes a scenario's snapshot", () => {
  const { run, tree } = withReport(
    { "Main.html": "[[who]]", "mocks/default.mock.json": mock({ variables: { who: "Ada" } }) },
    { "default.mock.json": mock({ variables: { who: "Bo" } }) },
  );
  run("test", ".", "--data", `${REPORT}/mocks/default.mock.json`, "--update");
  const before = tree();
  expect(before[`${REPORT}/snapshots/default.snap`]).toContain("| Ada");
  expect(run("test", ".", "--data", "default.mock.json").status).toBe(0);
  expect(run("test", ".", "--data", "default.mock.json", "--update").status).toBe(2);
  expect(tree()).toEqual(before);
});

test.each([
  ["a broken mock file", { "mocks/default.mock.json": '{"version": 1,,}' }, /default\.mock\.json:1:\d+: /],
  ["a broken Info.plist", { "Info.plist": "<plist><dict>" }, /Info\.plist:1:\d+: /],
  ["a missing page", { "Info.plist": infoPlist({ main: "Gone.html" }) }, /Info\.plist:\d+:\d+: .*Gone\.html/],
])("%s fails, and the other reports still run", (_, files, message) => {
  const { run } = withReport({ "Main.html": "", ...files }, report("Z.dl4wreport", { "Main.html": "" }));
  expect(run("test", ".")).toEqual({
    status: 1,
    stdout: expect.stringContaining("1 passed, 1 failed"),
    stderr: expect.stringMatching(message),
  });
});

test.each([
  [["notes"], "holds no .dl4wreport"],
  [["Gone.dl4wreport"], "no such report"],
  [[REPORT, "--data", "emty"], "empty"],
])("test %j is wrong usage", (words, cause) => {
  const { run } = withReport({ "Main.html": "" }, { "notes/a.txt": "" });
  expect(run("test", ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
