import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  addNote,
  COUNT_NOTES,
  hostFor,
  hostForExample,
  mock,
  script,
  shows,
  useBrowser,
  valueIn,
} from "./support";

const browser = useBrowser();

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).click();
const rowsOf = (page: Page) => async () =>
  (await page.getByRole("treeitem").allInnerTexts()).map((row) =>
    row
      .replace(/\s+/g, " ")
      .replace(/[\d.]+ ms/, "T")
      .trim(),
  );

const DRILL_DOWN = {
  "Main.html": '<h1>List</h1><a href="[[baseURL]]/one?id=4">four</a>',
  "One.html": `<h1>Item ${script("id")} [[size]]</h1>`,
  "Lone.html": `<h1>Lone ${script("key")}</h1>`,
};

test("links, back, forward and the arguments' fields move between actions", async () => {
  const { page, frame } = await browser.panel(await hostFor(DRILL_DOWN));
  expect(await page.getByLabel("Back").isDisabled()).toBe(true);
  await frame.getByText("four").click();
  await page.getByLabel("Value of id").fill("5 & 6");
  await page.keyboard.press("Enter");
  await shows(frame, "Item 5 & 6");
  await press(page, "Add Argument");
  await page.keyboard.type("size");
  await page.keyboard.press("Tab");
  await page.keyboard.type("big\n");
  await shows(frame, "Item 5 & 6 big");
  for (const [button, text] of [
    ["Back", "Item 5 & 6 size"],
    ["Back", "Item 4"],
    ["Back", "List"],
    ["Forward", "Item 4"],
  ]) {
    await press(page, button!);
    await shows(frame, text!);
  }
  await expect.poll(() => page.getByLabel("Value of id").inputValue()).toBe("4");
  expect(await page.getByLabel("Action").inputValue()).toBe("one");
});

test("an action's arguments come from the mock file, else from a link, else the panel asks", async () => {
  const mocks = { "mocks/given.mock.json": mock({ arguments: { one: { id: "9" } } }) };
  const { page, frame } = await browser.panel(await hostFor({ ...DRILL_DOWN, ...mocks }));
  await page.getByLabel("Action").selectOption("one");
  await shows(frame, "Item 4");
  await page.getByLabel("Action").selectOption("lone");
  await page.getByLabel("give key a value").fill("K");
  await page.keyboard.press("Enter");
  await shows(frame, "Lone K");
  await page.getByLabel("Scenario", { exact: true }).selectOption("given");
  await page.getByLabel("Action").selectOption("one");
  await shows(frame, "Item 9");
  await expect.poll(() => page.getByLabel("Value of id").inputValue()).toBe("9");
});

test("the scenario is picked in the toolbar, with progress while a large one is made", async () => {
  const host = await hostFor({
    "Main.html": `${script("objectContext resultCountForEntityNamed:'Contact'")} people`,
  });
  const { page, frame } = await browser.panel(host);
  await page.evaluate(`new MutationObserver(() => (window.sawProgress ||= !!document.querySelector(".progress:not([hidden]) progress")))
    .observe(document.body, { subtree: true, childList: true })`);
  await expect.poll(() => page.getByLabel("Scenario", { exact: true }).inputValue()).toBe("sample");
  await page.getByLabel("Scenario", { exact: true }).selectOption("large");
  await shows(frame, /^100\d{3} people/);
  expect(await page.evaluate("sawProgress")).toBe(true);
  await page.locator(".progress").waitFor({ state: "hidden" });
});

test("changed data is counted, listed and reset", async () => {
  const host = await hostFor({
    "Main.html": `<p>${COUNT_NOTES} notes</p><button onclick="fetch('[[baseURL]]/add')">Add</button>`,
    "Add.html": addNote("'<i>new'"),
    "mocks/default.mock.json": mock({}),
  });
  const { page, frame } = await browser.panel(host);
  await frame.getByText("Add").click();
  await press(page, "2 changes");
  await page.getByRole("treeitem").click();
  await expect
    .poll(rowsOf(page))
    .toEqual(["add", "Created Note 1 Add.html:1", expect.stringMatching(/title nil → "<i>new" Add.html:1$/)]);
  await press(page, "Reload");
  await shows(frame, "1 notes");
  await press(page, "Reset Data");
  await shows(frame, "0 notes");
  await page.getByLabel("Reset Data").waitFor({ state: "hidden" });
});

test("a print layout shows the records that are picked, and the print view its footer", async () => {
  const host = await hostForExample("ContactSheet");
  const { page, frame } = await browser.panel(host);
  const names = () =>
    frame
      .locator("h2")
      .allInnerTexts()
      .catch(() => []);
  const first = await names();
  await press(page, "3 records");
  await page.getByRole("checkbox", { name: first[0], exact: true }).uncheck();
  await page.getByLabel("Search records").fill("150");
  await expect.poll(() => page.getByRole("checkbox").count()).toBe(1);
  await page.getByRole("checkbox").check();
  await expect.poll(names).toEqual([...first.slice(1), await page.locator(".choices").innerText()]);

  const footer = frame.locator("#reportfooter");
  expect(await footer.isVisible()).toBe(false);
  await press(page, "Print View");
  await footer.waitFor();
  host.type(
    "Main.html",
    `${host.read("Main.html")}<style>@media print { h2 { color: rgb(1, 2, 3) } }</style>`,
  );
  await expect
    .poll(valueIn(frame, 'getComputedStyle(document.querySelector("h2")).color'))
    .toBe("rgb(1, 2, 3)");
  await press(page, "Print View");
  await footer.waitFor({ state: "hidden" });
});

test("inspect mode and Alt-click go to the source, and the report does not get the click", async () => {
  const host = await hostFor({
    "Main.html": `<ul id="list">[[loop n 11111 11112 1 l]]\n<li><a href="[[baseURL]]/one">\n[[n]]</a></li>[[endloop l]]</ul>
<div id="chart"></div><script>list.append(list.firstElementChild); chart.innerHTML = "<p>drawn</p>"</script>`,
    "One.html": "",
  });
  const { page, frame } = await browser.panel(host);
  await frame.getByText("11111").click({ modifiers: ["Alt"] });
  await shows(page, "Main.html:3:1");
  await press(page, /^Inspect:/);
  await frame.getByText("drawn").hover();
  await expect.poll(valueIn(frame, "chart.getAnimations().length")).toBe(1);
  await frame.getByText("drawn").click();
  await shows(page, "Main.html:4:1");
  await expect.poll(valueIn(frame, "document.getAnimations().length")).toBe(0);
  expect(frame.url()).toBe(host.preview.initialUrl());
});

test("the inspector's trees work by keyboard, in pages, and stay open through an edit", async () => {
  const source = (word: string) =>
    `${script(`a := {}. a add:a. globals setRing:a; setMany:250 iota; setWord:'${word}'. 6 * 7`)}`;
  const host = await hostFor({ "Main.html": source("<b>one") });
  const { page } = await browser.panel(host);
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await page.getByLabel("Reload").focus();
  await keys("End", "Enter");
  await expect.poll(rowsOf(page)).toContain("word '<b>one' NSString");
  await page.getByRole("tab", { name: "Variables" }).focus();
  await keys("Tab", "ArrowDown", "ArrowRight");
  await page.getByText("Show more (150 left)").click();
  await shows(page, "Show more (50 left)");
  host.type("Main.html", source("two"));
  await expect.poll(rowsOf(page)).toEqual(expect.arrayContaining(["word 'two' NSString", "99 99 NSNumber"]));
  await page.getByRole("tab", { name: "Variables" }).focus();
  await keys("ArrowRight", "Tab", "Enter");
  await expect.poll(rowsOf(page)).toEqual(["Script 1 42 Main.html:1"]);
  await shows(page, "Main.html:1:1");
});

test("the event log has queries, log lines, requests and the page's console, each with its source", async () => {
  const host = await hostFor({
    "Main.html": [
      `[[loop n 1 3 1 l]]${COUNT_NOTES}\n\n[[endloop l]]`,
      script("sys log:'hello'"),
      "[[nobody]]",
      '<script>console.log("seen", { a: 1 }); var r = new XMLHttpRequest(); r.open("GET", "[[baseURL]]/add?x=1", false); r.send()</script>',
      '<script src="[[resources]]/a.js"></script>',
    ].join("\n"),
    "Add.html": addNote("'x'"),
    "a.js": "\nmissing()",
    "mocks/default.mock.json": mock({}),
  });
  const { page } = await browser.panel(host);
  await press(page, "Inspector");
  await page.getByRole("tab", { name: "Events" }).click();
  await expect
    .poll(rowsOf(page))
    .toEqual([
      "main T Main.html:1",
      "×3 Note 0 rows · T Main.html:1",
      "hello Main.html:4",
      'Nothing has set "nobody", so the tag printed "nobody". Main.html:5',
      "add?x=1 T Add.html:1",
      'seen {"a":1} Main.html:6',
      "Uncaught ReferenceError: missing is not defined a.js:2",
    ]);
});

test("console lines keep their order, wherever they come from", async () => {
  const host = await hostFor({
    "Main.html": '<script src="[[resources]]/a.js"></script><script>console.log("first"); second()</script>',
    "a.js": 'function second() { console.log("second") }',
  });
  const { page } = await browser.panel(host);
  await press(page, "Inspector");
  await page.getByRole("tab", { name: "Events" }).click();
  await expect.poll(rowsOf(page)).toEqual(["main T Main.html:1", "first Main.html:1", "second a.js:1"]);
});

test("a link to a picture is no dead end", async () => {
  const link = '<a href="[[resources]]/a.svg">picture</a>';
  const picture = '<svg xmlns="http://www.w3.org/2000/svg"><text y="20">drawn</text></svg>';
  const host = await hostFor({ "Main.html": link, "a.svg": picture });
  const { page, frame } = await browser.panel(host);
  await frame.getByText("picture").click();
  await press(page, "Back");
  await frame.getByText("picture").waitFor();
  await expect.poll(() => page.getByLabel("Back").isDisabled()).toBe(true);
  await frame.getByText("picture").click();
  await expect.poll(() => page.getByLabel("Back").isDisabled()).toBe(false);
  host.type("Main.html", "edited");
  await shows(frame, "edited");
});

test("keys in the page go back, reach the toolbar, and edit text in a Mac's VS Code", async () => {
  const host = await hostFor({ ...DRILL_DOWN, "One.html": '<input value="old"><p>item</p>' });
  const { page, frame } = await browser.panel(host, { userAgent: "(Macintosh) Code/1.100 Electron/34" });
  await frame.getByText("four").press("Enter");
  await frame.locator("input").press("Meta+a");
  await page.keyboard.type("new");
  expect(await frame.locator("input").inputValue()).toBe("new");
  await page.keyboard.press("F6");
  await page.locator('[aria-label="Reload"]:focus').waitFor();
  await frame.getByText("item").click();
  await page.keyboard.press("Alt+ArrowLeft");
  await shows(frame, "List");
});
