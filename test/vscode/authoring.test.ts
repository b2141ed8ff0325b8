import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { buildBinary } from "plist";
import { afterEach, expect, test } from "vitest";
import { infoValues, report } from "../support/files";
import { useVSCode } from "../support/vscode";

const CLIENTS = "Q1 #2/Clients.dl4wreport";
const MOCK = '{ "version": 1, "extends": "empty", "variables": { "who": "Ada" } }';

const editor = useVSCode({
  files: {
    ...report(CLIENTS, {
      "Main.html": '<h1>[[who]]</h1>\n<a href="[[baseURL]]/detail?n=1">More</a>\n',
      "Detail.html": "<p>Number [[n]]</p>\n",
      "mocks/default.mock.json": MOCK,
    }),
    ...report("Binary.dl4wreport", { "Main.html": "", "Info.plist": buildBinary(infoValues()) }),
    ...report("Broken.dl4wreport", { "Main.html": "<p>\n[[endif]]" }),
  },
  settings: { "testing.automaticallyOpenTestResults": "neverOpen" },
});

afterEach(() => editor.reset());

const read = (file: string) => readFileSync(editor.path(file), "utf8");
const button = (within: string, name: string) => editor.page.locator(within).getByRole("button", { name });

test("Add Action objects to a name in use, and asks before it rewrites a binary Info.plist", async () => {
  const ask = async (answer: string) => {
    await editor.answer("Add Action", "details");
    await editor.page.locator(".monaco-dialog-box").waitFor();
    await button(".monaco-dialog-box", answer).click();
  };
  await editor.start("dayliteReport.addAction", editor.uri("Binary.dl4wreport"));
  await editor.answer("Add Action", "Main");
  await editor.page.locator(".quick-input-message", { hasText: 'already an action "main"' }).waitFor();
  await ask("Cancel");
  await editor.start("dayliteReport.addAction", editor.uri("Binary.dl4wreport"));
  await editor.page.locator(".quick-input-widget", { hasText: "Add Action" }).waitFor();
  expect(read("Binary.dl4wreport/Info.plist")).toMatch(/^bplist/);
  await ask("Rewrite as XML");
  await expect.poll(() => editor.text()).toContain("<h1>Details</h1>");
  expect(read("Binary.dl4wreport/Info.plist")).toContain("<string>Details.html</string>");
});

test("Export writes the chosen data, with unsaved edits", async () => {
  await editor.open(`${CLIENTS}/Main.html`);
  await editor.setText(`${await editor.text()}<p>Unsaved</p>\n`);
  await editor.runFromPalette("Export Report");
  await editor.pick("Linked pages");
  await editor.pick("default");
  await editor.choosePath("Export Report", "demo");
  await editor.notification("Exported 2 pages").waitFor();
  expect(read("demo/index.html")).toMatch(/<h1>Ada<\/h1>[^]*Unsaved/);
});

test("Package asks which report, and says what it left out", async () => {
  await editor.start("dayliteReport.packageReport");
  await editor.pick("Clients.dl4wreport");
  await editor.choosePath("Package Report", "Clients.zip");
  await editor.notification("Left out: mocks/default.mock.json").waitFor();
  expect(Object.keys(unzipSync(readFileSync(editor.path("Clients.zip"))))).toHaveLength(3);
});

test("Install leads to a report's error, and goes ahead only when told to", async () => {
  const copy = editor.path("../Templates/Broken.dl4wreport");
  mkdirSync(editor.path("../Templates"));
  await editor.configure("dayliteReport.templatesFolder", editor.path("../Templates"));
  await editor.start("dayliteReport.installReport", editor.uri("Broken.dl4wreport"));
  await button(".notification-toast", "Show").waitFor();
  await button(".notification-toast", "Show").click();
  await expect.poll(async () => (await editor.active())?.selected).toBe("[[endif]]");
  expect(existsSync(copy)).toBe(false);

  await editor.reset();
  await editor.start("dayliteReport.installReport", editor.uri("Broken.dl4wreport"));
  await button(".notification-toast", "Install Anyway").click();
  await editor.notification("choose Reload").waitFor();
  expect(existsSync(copy)).toBe(true);
});

test("the Test Explorer stores snapshots, shows a difference, and follows new scenarios", async () => {
  const item = (label: string) =>
    editor.page.locator(`.test-explorer .monaco-list-row[aria-label*="${label}"]`).first();
  await editor.open(`${CLIENTS}/Detail.html`);
  await editor.run("dayliteReport.updateSnapshots");
  expect(read(`${CLIENTS}/snapshots/default.snap`)).toContain("| <p>Number 1</p>");
  await item("(Passed)").waitFor();

  await editor.setText("<p>No. [[n]]</p>\n");
  await editor.run("testing.runAll");
  await item("(Failed)").waitFor();
  await editor.page.locator(".test-error-content-widget").click();
  const difference = editor.page.locator(".monaco-diff-editor").first();
  await difference.locator(".original .view-line", { hasText: /Number\s1/ }).waitFor();
  await difference
    .locator(".modified .view-line", { hasText: /No\.\s1/ })
    .first()
    .waitFor();

  await editor.write(`${CLIENTS}/mocks/busy.mock.json`, MOCK);
  await editor.page.locator(".test-explorer .monaco-editor, .testing-filter-wrapper").first().click();
  await editor.type("busy");
  await item("busy").waitFor();
});
