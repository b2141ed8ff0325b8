import { once } from "node:events";
import { connect } from "node:net";
import { afterEach, expect, test } from "vitest";
import { report } from "../support/files";
import { until, useVSCode } from "../support/vscode";

const ODD = "Q1 #2/Résumé.dl4wreport";
const MAIN = `${ODD}/Main.html`;
const LIST = [
  '<link rel="stylesheet" href="[[resources]]/é.css"><h1 id="title">Numbers</h1>',
  "<ul>[[loop n 1 3 1 rows]]",
  '<li><a href="[[baseURL]]/one?id=[[n]]">number [[n]]</a></li>',
  "[[endloop rows]]</ul>",
  '<div style="height: 3000px"></div><p id="foot">foot</p>',
].join("\n");

const editor = useVSCode({
  copy: ["examples/SalesPipeline.dl4wreport", "examples/TaskBoard.dl4wreport"],
  files: report(ODD, {
    "Main.html": LIST,
    "One.html": '[[fscript globals setChosen:id ]]<h1 id="one">Item [[chosen]]</h1>',
    "é.css": "li { letter-spacing: 1px }",
  }),
  settings: { "dayliteReport.limits.time": 3 },
});

afterEach(() => editor.reset());

const panel = () => editor.frameWith(".toolbar");
const previewTabs = () => editor.page.locator(".tab", { hasText: "Preview" });

async function preview(file: string, selector: string) {
  await editor.open(file);
  await editor.run("dayliteReport.openPreview");
  return editor.frameWith(selector);
}

test("the preview opens beside the page, follows an unsaved edit, and links to a second action", async () => {
  await editor.open("SalesPipeline.dl4wreport/Main.html");
  await editor.runFromPalette("Open Report Preview");
  const page = await editor.frameWith("#chart svg");
  // The workbench is in a browser, so the page must come by the editor's forwarding.
  expect(new URL(page.url()).origin).toBe(new URL(editor.page.url()).origin);
  await editor.open("SalesPipeline.dl4wreport/Main.html");
  await editor.moveTo("<h1>");
  await editor.type("Our ");
  await page.getByText("Our Sales Pipeline").waitFor();
  await page.locator("td a").first().click();
  const toolbar = await panel();
  await expect.poll(() => toolbar.getByLabel("Action").inputValue()).toBe("stage");
  await toolbar.getByLabel("Value of stageID").waitFor();
  await toolbar.getByLabel("Back").click();
  await page.getByText("Our Sales Pipeline").waitFor();
});

test("the title button shows an action that needs arguments, and the key binding opens the preview too", async () => {
  await editor.open(`${ODD}/One.html`);
  await editor.page.locator('.editor-actions [aria-label^="Open Report Preview"]').click();
  expect(await (await editor.frameWith("#one")).innerText("#one")).toBe("Item 1");
  await editor.reset();
  await editor.open(MAIN);
  await editor.press("ControlOrMeta+K", "V");
  await editor.frameWith("#title");
});

test("in a dark theme and an oddly named folder, the page is dark on white, with its assets", async () => {
  await editor.setTheme("dark");
  const page = await preview(MAIN, "#title");
  const style = await page.evaluate(
    `(({ color, letterSpacing }) => [color, letterSpacing])(getComputedStyle(document.querySelector("li")))`,
  );
  expect(style).toEqual(["rgb(0, 0, 0)", "1px"]);
  const backgrounds =
    '["iframe", "body"].map((name) => getComputedStyle(document.querySelector(name)).backgroundColor)';
  expect(await (await panel()).evaluate(backgrounds)).toEqual(["rgb(255, 255, 255)", "rgb(31, 31, 31)"]);
  await editor.setTheme("light");
});

test("the cursor marks each pass and reveals it, typing keeps the scroll position, and a click goes back", async () => {
  const page = await preview(MAIN, "#title");
  const markup = await page.content();
  await editor.moveTo("<l‸i>");
  await expect
    .poll(() => page.evaluate("document.getAnimations().map((a) => a.effect.target.localName)"))
    .toEqual(["li", "li", "li"]);
  await editor.moveTo("number [[‸n]]");
  await expect
    .poll(() => page.evaluate("[...CSS.highlights.values()].flatMap((h) => [...h].map(String))"))
    .toEqual(["1", "2", "3"]);
  expect(await page.content()).toBe(markup);

  await editor.moveTo(">foot");
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(2000);
  await page.evaluate("scrollTo(0, 1234)");
  await editor.type("note");
  await page.getByText("footnote").waitFor();
  await expect.poll(() => page.evaluate("[scrollY, document.getAnimations().length]")).toEqual([1234, 1]);

  await (await panel()).getByRole("button", { name: /^Inspect:/ }).click();
  const link = page.getByText("number 2");
  const { width, height } = (await link.boundingBox())!;
  await link.click({ position: { x: width - 4, y: height / 2 } });
  await expect.poll(async () => (await editor.active())?.selected).toBe("[[n]]");
});

test("run-time errors show over the page and in Problems, and a click goes there", async () => {
  const page = await preview(MAIN, "#title");
  await editor.setText(`${LIST}\n[[fscript [true] whileTrue: [1] ]]`);
  await editor.moveTo("Numbers");
  const card = (await panel()).locator(".failure", { hasText: "time limit of 3 s" });
  await card
    .getByRole("button", { name: /^Main\.html:6:/ })
    .first()
    .click();
  await expect.poll(async () => (await editor.textWithCursor())?.split("\n")[5]).toContain("‸");
  await expect
    .poll(() => editor.problems(MAIN))
    .toContainEqual(expect.objectContaining({ code: "limit-exceeded" }));
  expect(await page.innerText("#title")).toBe("Numbers");

  await editor.setText("<p>[[nobody]]</p>");
  await page.getByText("nobody").waitFor();
  const codes = async () => (await editor.problems(MAIN)).map(({ code }) => code);
  await expect.poll(codes).toContain("printed-own-name");
  expect(await codes()).not.toContain("limit-exceeded");
});

test("a hover shows a variable's last value, and the generated HTML can be viewed", async () => {
  await preview(`${ODD}/One.html`, "#one");
  await editor.moveTo("[[cho‸sen");
  await expect.poll(() => editor.hover()).toContain("chosen = '1'");
  await (await panel()).getByLabel("View Generated HTML").click();
  await expect.poll(() => editor.text()).toBe('<h1 id="one">Item 1</h1>');
});

test("a preview follows the editor unless it is locked, and several can be open", async () => {
  await preview(MAIN, "#title");
  await editor.open(`${ODD}/One.html`);
  await editor.frameWith("#one");
  await editor.open("TaskBoard.dl4wreport/Main.html");
  const board = await editor.frameWith("article");
  await (await panel()).getByRole("button", { name: /^Lock/ }).click();
  await previewTabs().getByText("[Preview Task Board]").waitFor();
  await editor.open(MAIN);
  await editor.run("dayliteReport.openPreview", editor.uri(ODD), "one");
  await editor.frameWith("#one");
  expect(await previewTabs().count()).toBe(2);
  expect(await board.title()).toBe("Task Board");
});

test("a moved card shows as changed data, and the host ends with its panel", async () => {
  const board = await preview("TaskBoard.dl4wreport/Main.html", "article");
  const open = board.locator('[data-status="0"] article');
  const before = await open.count();
  await open.first().getByLabel("Move to the next column").click();
  await (await panel()).getByRole("button", { name: "1 change" }).click();
  await (await panel()).getByRole("treeitem", { name: /statusCode/ }).waitFor();
  expect(await open.count()).toBe(before - 1);
  await editor.run("dayliteReport.resetPreviewData");
  await expect.poll(() => open.count().catch(() => 0)).toBe(before);

  const port = Number(/\/proxy\/(\d+)\//.exec(board.url())![1]);
  const isListening = async () => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").then(
      () => Boolean(socket.destroy()),
      () => false,
    );
  };
  expect(await isListening()).toBe(true);
  await editor.reset();
  await until("the host to stop", async () => !(await isListening()));
});
