import { renameSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { infoPlist, writeTree } from "../support/files";
import { hostFor, mock, shows, useBrowser, valueIn } from "./support";

const browser = useBrowser();

const windows = (text: string) => Buffer.from(text.replaceAll("\n", "\r\n"), "latin1");
const mac = (text: string) => Buffer.from(text.replaceAll("\n", "\r").replaceAll("é", "\x8e"), "latin1");

test.each<[string, (text: string) => string | Uint8Array]>([
  ["UTF-8 with a mark", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Windows-1252 with CRLF", windows],
  ["Mac Roman with CR", mac],
])("a report saved as %s shows, and leads to its source, as a clean one does", async (_, saved) => {
  const host = await hostFor({
    "Main.html": saved(`<!DOCTYPE html>
<link rel="stylesheet" href="[[resources]]/a.css"><p id="text">Résumé
[[who]]</p><script src="[[resources]]/a.js"></script>
<pre>é
<b>[[who]]</b></pre><script>
missing()</script>`),
    "a.css": saved('p::after {\ncontent: "café" }'),
    "a.js": saved('// A comment\ndocument.title = "Société"'),
    "mocks/default.mock.json": saved(`// A comment\n${mock({ variables: { who: "Renée" } })}`),
  });
  const { page, frame } = await browser.panel(host);
  const seen =
    '[document.compatMode, text.innerText, getComputedStyle(text, "::after").content, document.title]';
  await expect.poll(valueIn(frame, seen)).toEqual(["CSS1Compat", "Résumé Renée", '"café"', "Société"]);
  await frame.locator("b").click({ modifiers: ["Alt"] });
  await shows(page, "Main.html:5:4");
  await page.getByRole("button", { name: "Inspector" }).click();
  await page.getByRole("tab", { name: "Events" }).click();
  await page.getByRole("treeitem", { name: /missing is not defined.*Main\.html:6/ }).waitFor();
});

test("names match as on a Mac, saved or not", async () => {
  const host = await hostFor(
    { "Info.plist": infoPlist({ main: "Pages/Résumé.htm" }), "pages/re\u0301sume\u0301.HTM": "first" },
    { name: "Odd.DL4WReport" },
  );
  renameSync(`${host.folder}/Info.plist`, `${host.folder}/info.plist`);
  const { frame } = await browser.panel(host);
  await shows(frame, "first");
  host.save("pages/re\u0301sume\u0301.HTM", "saved");
  await shows(frame, "saved");
  host.type("pages/re\u0301sume\u0301.HTM", "typed");
  await shows(frame, "typed");
});

test("a page that is a symbolic link follows the file that it stands for", async () => {
  const host = await hostFor({ "Info.plist": infoPlist(), "real/Page.html": "first" });
  symlinkSync(`${host.folder}/real/Page.html`, `${host.folder}/Main.html`);
  const { frame } = await browser.tab(host);
  host.save("real/Page.html", "saved");
  await shows(frame, "saved");
});

test.each<[string, object]>([
  ["Filename", { InitialAction: "main", Actions: { main: {} } }],
  ["InitialAction", { Actions: { only: { Filename: "Main.html" } } }],
])("with no %s, the preview falls back on the only candidate", async (_, WebReportProperties) => {
  const host = await hostFor({
    "Info.plist": infoPlist(undefined, { WebReportProperties }),
    "Main.html": "found",
  });
  expect(await (await fetch(host.preview.initialUrl())).text()).toBe("found");
});

test("a broken Info.plist is named, and the page comes back when it is mended", async () => {
  const host = await hostFor({ "Info.plist": "<plist><dict><key>", "Main.html": "back" });
  const { page, frame } = await browser.panel(host);
  await shows(page, /Info\.plist:1:\d+/);
  host.save("Info.plist", infoPlist());
  await shows(frame, "back");
  await expect.poll(() => page.getByLabel("Action").inputValue()).toBe("main");
});

test("a wrapper that is replaced whole, as a branch switch does, is still followed", async () => {
  const host = await hostFor({ "Main.html": "first" });
  const { page, frame } = await browser.tab(host);
  rmSync(host.folder, { recursive: true });
  await page.locator(".failure").waitFor();
  writeTree(host.folder, { "Info.plist": infoPlist(), "Main.html": "second" });
  await shows(frame, "second");
  host.save("Main.html", "third");
  await shows(frame, "third");
  rmSync(host.folder, { recursive: true });
  writeTree(host.folder, { "Info.plist": infoPlist(), "Main.html": "fourth" });
  await shows(frame, "fourth");
  host.save("Main.html", "fifth");
  await shows(frame, "fifth");
});

test("a new dlreport.json beside the wrapper shows", async () => {
  const layout = { Behavior: "MCReportWebPrintLayoutBehavior" };
  const host = await hostFor({
    "Info.plist": infoPlist(undefined, layout),
    "Main.html": "count: [[people.@count]]",
  });
  const { frame } = await browser.tab(host);
  host.save("../dlreport.json", '{ "recordsVariable": "people" }');
  await shows(frame, "count: 3");
});

test("a change to a mock file outside the wrapper shows", async () => {
  const shared = (who: string) => mock({ variables: { who } });
  const host = await hostFor({
    "Main.html": "[[who]]",
    "mocks/default.mock.json": mock({ extends: "../../data/shared.mock.json" }),
  });
  host.save("../data/shared.mock.json", shared("Ada"));
  const { frame } = await browser.tab(host);
  await shows(frame, "Ada");
  host.save("../data/shared.mock.json", shared("Grace"));
  await shows(frame, "Grace");
});
