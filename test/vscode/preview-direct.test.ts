import { expect, test } from "vitest";
import { report } from "../support/files";
import { useVSCode } from "../support/vscode";

const MAIN = `<link rel="stylesheet" href="[[resources]]/a.css"><h1>Notes</h1>
<button onclick="var call = new XMLHttpRequest(); call.open('GET', '[[baseURL]]/add', false); call.send();
  localStorage.word = 'stored'; location.href = '[[baseURL]]/count'">Add</button>
<div style="height: 3000px"></div><p id="foot">foot</p>`;

const editor = useVSCode({
  files: report("R.dl4wreport", {
    "Main.html": MAIN,
    "Add.html": "[[fscript objectContext createObjectForEntityNamed:'Note' insert:true ]]",
    "Count.html": `<p id="count">[[fscript objectContext resultCountForEntityNamed:'Note' ]]
      <script>document.write(localStorage.word || "")</script>`,
    "a.css": "",
    "mocks/default.mock.json": '{ "version": 1, "extends": "empty" }',
  }),
  settings: { "dayliteReport.preview.openOnStartup": true },
  direct: true,
});

test("a page on another site than its panel, as on the desktop, is live and interactive", async () => {
  const page = await editor.frameWith("#foot");
  expect(new URL(page.url()).hostname).not.toBe(new URL(editor.page.url()).hostname);
  await editor.open("R.dl4wreport/Main.html");
  await editor.moveTo(">foot");
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(2000);
  await editor.type("note");
  await page.getByText("footnote").waitFor();
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(2000);
  await editor.run("workbench.action.files.save");

  await page.getByText("Add").click();
  await page.getByText("1 stored").waitFor();
});

test("a panel comes back with its window, on the same action and with fresh data", async () => {
  await editor.run("dayliteReport.openPreview", editor.uri("R.dl4wreport"), "count");
  await editor.frameWith("#count");
  await (await editor.frameWith(".toolbar")).getByRole("button", { name: /^Lock/ }).click();
  const tabs = editor.page.locator(".tab", { hasText: "Preview" });
  await tabs.getByText("[Preview Test report]").waitFor();
  await Promise.all([
    editor.page.waitForEvent("load"),
    editor.start("workbench.action.reloadWindow").catch(() => undefined),
  ]);
  expect(await (await editor.frameWith("#count")).innerText("#count")).toMatch(/^0/);
  expect(await tabs.allInnerTexts()).toEqual(["[Preview Test report]"]);
});
