import path from "node:path";
import { pathToFileURL } from "node:url";
import iconv from "iconv-lite";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser";
import { ROOT, scratchFolder } from "../support/files";
import { mock, REPORT, withReport, workIn } from "./support";

const SALES = path.join(ROOT, "examples/SalesPipeline.dl4wreport");
const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** Opens a file from the disk. The test fails if a script throws or a file is missing. */
async function open(file: string) {
  const page = await browser.newPage();
  const faults: string[] = [];
  const loaded: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("requestfailed", (request) => faults.push(request.url()));
  page.on("request", (request) => loaded.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(pathToFileURL(file).href);
  return { page, loaded };
}

test("one file draws a new report's chart, and loads nothing else", async () => {
  const { run, at } = workIn(scratchFolder());
  run("new", "Status", "--template", "chart", "--entity", "Project");
  expect(run("export", "Status.dl4wreport", "--out", "status.html")).toMatchObject({ status: 0, stderr: "" });
  const { page, loaded } = await open(at("status.html"));
  const [name, count] = await page.locator("tbody tr:first-child td").allTextContents();
  await page.locator("#chart svg text", { hasText: name }).first().waitFor();
  expect(await page.locator("#chart svg text").allTextContents()).toContain(count);
  expect(loaded.filter((url) => !url.startsWith("data:"))).toEqual([page.url()]);
});

test("a folder has the chart, and links that lead two pages down", async () => {
  const { run, at } = workIn(scratchFolder());
  expect(run("export", SALES, "--out", "Q1 #2/demo")).toMatchObject({ status: 0, stderr: "" });
  const { page } = await open(at("Q1 #2/demo/index.html"));
  await page.locator("svg").first().waitFor();
  for (const action of ["stage", "deal"]) {
    const link = page.locator(`a[href^="${action}-"]`).first();
    const text = await link.innerText();
    await link.click();
    await page.locator("h1", { hasText: text }).waitFor();
  }
});

test.each([
  ["out.html", "out.html"],
  ["out", "out/index.html"],
])("%s carries resources with Mac names and encodings, and what they load", async (out, start) => {
  const { run, at } = withReport({
    "Main.html": iconv.encode(
      `<meta charset="macintosh"><link rel="stylesheet" href="[[resources]]/CSS/site.css">
      <script src="[[resources]]/a.js"></script><script src="[[baseURL]]/data"></script>
      <h1>Résumé à côté</h1><img src="[[resources]]/logo%20%231%20caf%C3%A9.svg">`,
      "macroman",
    ),
    "Data.html": "var total = [[fscript 6 * 7]];",
    "a.js": iconv.encode('var word = "café";', "utf16"),
    "css/site.css": '@import "more.css";',
    "css/more.css": "h1 { color: rgb(1, 2, 3); background: url(../dot.svg) }",
    "dot.svg": svg(1),
    "Logo #1 cafe\u0301.svg": svg(33),
  });
  expect(run("export", REPORT, "--out", out)).toMatchObject({ status: 0, stderr: "" });
  const { page } = await open(at(start));
  const seen = await page.evaluate(`[
    document.querySelector("h1").textContent, getComputedStyle(document.querySelector("h1")).color,
    document.images[0].naturalWidth, word, total]`);
  expect(seen).toEqual(["Résumé à côté", "rgb(1, 2, 3)", 33, "café", 42]);
});

test("an action, its arguments and the data can be chosen", () => {
  const { run, read } = withReport({
    "Main.html": "",
    "Detail.html": "[[who]] [[n]]",
    "mocks/demo.mock.json": mock({ variables: { who: "Ada" } }),
  });
  run("export", REPORT, "detail", "--arg", "n=7", "--data", "demo", "--out", "out.html");
  expect(read("out.html")).toBe("\ufeffAda 7");
});

test("no source, mock data or snapshot goes along, even if a page links to it", () => {
  const { run, tree } = withReport({
    "Main.html": '<a href="[[resources]]/mocks/default.mock.json">',
    "mocks/default.mock.json": mock(),
    "snapshots/default.snap": "",
    "logo.svg": "",
  });
  expect(run("export", REPORT, "--out", "out").stderr).toContain("The export lacks");
  expect(Object.keys(tree("out"))).toEqual([".dlreport-export", "index.html", "resources/logo.svg"]);
});

test.each([
  ["a page that fails", '<a href="[[baseURL]]/detail">', "Links to detail lead nowhere"],
  ["addresses that a script builds", '<script>go("[[baseURL]]/" + name)</script>', "build addresses"],
  ["pages past the limit", '<a href="[[baseURL]]/main?a=1">', "more pages than the limit"],
])("the author is warned of %s", (_, page, warning) => {
  const { run, read } = withReport({ "Main.html": page, "Detail.html": "[[fscript 1 frobnicate]]" });
  expect(run("export", REPORT, "--out", "out", "--pages", "1")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(warning),
  });
  expect(read("out/index.html")).not.toContain("dlreport:");
});

test("a folder replaces an earlier export whole, and nothing else", () => {
  const { run, write, tree } = withReport({
    "Main.html": '<a href="[[baseURL]]/detail">',
    "Detail.html": "",
  });
  run("export", REPORT, "--out", "out");
  write({ [`${REPORT}/Main.html`]: "alone", "out/.DS_Store": "" });
  run("export", REPORT, "--out", "out");
  expect(Object.keys(tree("out"))).toEqual([".dlreport-export", "index.html"]);

  write({ "out/notes.txt": "mine" });
  const before = tree();
  expect(run("export", REPORT, "--out", "out").stderr).toContain("holds notes.txt");
  expect(tree()).toEqual(before);
});

test.each([
  [["broken", "--out", "old.html"], 1, "frobnicate"],
  [["mian", "--out", "old.html"], 2, 'no action "mian"'],
  [["--out", `${REPORT}/Main.html`], 2, "inside the report"],
  [["--out", "."], 2, "from no export"],
  [["--out", "notes.txt"], 2, "This is a file"],
])("export %j is refused, and writes nothing", (words, status, cause) => {
  const { run, tree } = withReport(
    { "Main.html": "", "Broken.html": "[[fscript 1 frobnicate]]" },
    { "old.html": "old", "notes.txt": "" },
  );
  const before = tree();
  expect(run("export", REPORT, ...words)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
  expect(tree()).toEqual(before);
});
