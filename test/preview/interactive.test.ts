import { describe, expect, test } from "vitest";
import { infoPlist } from "../support/files";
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

describe.each(["tab", "panel"] as const)("in a %s", (where) => {
  test("scripts call actions, load files, keep storage and navigate", async () => {
    const host = await hostFor({
      "Main.html": `<script>var baseURL = "[[baseURL]]", resources = "[[resources]]"</script>
        <script src="[[framework]]/jquery.js"></script><script src="[[resources]]/js/app.js"></script>
        <div id="slot"></div><button onclick="go()">Go</button>`,
      "js/app.js": `$(function () { $(slot).load(resources + "/parts/part.html") });
        function go() {
          for (var n = 0; n < 3; n++) $.ajax({ url: baseURL + "/add", async: false });
          Promise.all([$.get(baseURL + "/add"), $.get(baseURL + "/add")]).then(function () {
            localStorage.word = late;
            location.href = baseURL + "/done?who=" + encodeURIComponent("Zoë & co");
          });
        }`,
      "parts/part.html":
        '<script>document.head.appendChild(document.createElement("script")).src = resources + "/js/late.js"</script>',
      "js/late.js": 'var late = "stored"; slot.append("loaded")',
      "Add.html": addNote("'x'"),
      "Done.html": `<p>[[who]] ${COUNT_NOTES} <script>document.write(localStorage.word)</script>`,
      "mocks/default.mock.json": mock({}),
    });
    const { frame } = await browser[where](host);
    await shows(frame, "loaded");
    await frame.getByText("Go").click();
    await shows(frame, "Zoë & co 5 stored");
  });

  test("a link to a record says which it would open, however it is made", async () => {
    const host = await hostFor({
      "Main.html": `<p id="p"></p><button onclick="location.href = 'daylite://Command=ShowObject&Entity=Task&ID=9'">set</button>
        <button onclick="window.open('daylite4://ShowObject/Contact/')">open</button>
        <script>onload = () => p.innerHTML = '<a href="daylite4://ShowObject/Contact/7">late</a>'</script>`,
      "mocks/default.mock.json": mock({
        entities: { Contact: [{ contactID: 7, cachedName: "Ada <b>Brook" }] },
      }),
    });
    const { page, frame } = await browser[where](host);
    await frame.getByText("late").click();
    await shows(page, "Daylite would open Contact 7 (Ada <b>Brook).");
    await frame.getByRole("button", { name: "set" }).click();
    await shows(page, "Daylite would open Task 9, which the mock data does not have.");
    await frame.getByRole("button", { name: "open" }).click();
    await shows(page, "names no record");
  });

  test("an action that a script calls shows its failure", async () => {
    const host = await hostFor({
      "Main.html": `<button onclick="fetch('[[baseURL]]/bad')">Go</button>`,
      "Bad.html": script("3 frobnicate"),
    });
    const { page, frame } = await browser[where](host);
    await frame.getByText("Go").click();
    await shows(page, "Bad.html:1:13");
  });

  test("a card moved on the task board is still there after a reload and an edit", async () => {
    const host = await hostForExample("TaskBoard");
    const { frame } = await browser[where](host);
    const card = frame.locator('[data-status="0"] article').first();
    const moved = frame.locator(`[data-status="1"] [data-task="${await card.getAttribute("data-task")}"]`);
    await card.getByLabel("Move to the next column").click();
    await moved.waitFor();
    await frame.goto(frame.url());
    await moved.waitFor();
    host.type("Main.html", host.read("Main.html").replace("<h1>", "<h1>Our "));
    await shows(frame, "Our Task Board");
    await moved.waitFor();
  });

  test("awkward names are encoded exactly once", async () => {
    const tree = {
      "Info.plist": infoPlist({ début: "Main.html", "100% #2": "sub/Pagé #2.html" }),
      "Main.html": '<a href="[[baseURL]]/100%25%20%232?q=50%2525">next</a>',
      "sub/Pagé #2.html": '<p>[[q]]</p><img id="logo" src="[[resources]]/é%20%231.svg">',
      "é #1.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="12" height="5"/>',
    };
    const host = await hostFor(tree, { name: "Q1 #2/Résumé.dl4wreport" });
    const { frame } = await browser[where](host);
    await frame.getByText("next").click();
    await shows(frame, "50%25");
    await expect.poll(valueIn(frame, "logo.naturalWidth")).toBe(12);
    host.save("sub/Pagé #2.html", "<p>again [[q]]</p>");
    await shows(frame, "again 50%25");
  });

  test("the report sees the document that it would see with no preview", async () => {
    const host = await hostFor({
      "Main.html": `<!DOCTYPE html>\n<html lang="en">\n<head id="h">\n<title>T</title></head>\n<body><table>[[loop n 1 2 1 l]]<tr><td>[[n]][[endloop l]]</table>
        <svg><g/><rect/></svg><template><p>t</p></template><textarea><p></textarea>
        <script>var heard = 0; onmessage = () => heard++; var early = document.documentElement.outerHTML</script><p>end`,
    });
    const seen =
      "[early, document.documentElement.outerHTML, document.compatMode, document.styleSheets.length, heard]";
    const plain = await browser.open("about:blank");
    await plain.setContent(await host.get("report/main"));
    const { frame } = await browser[where](host);
    expect(await frame.evaluate(seen)).toEqual(await plain.evaluate(seen));
  });
});

test("a print frame loads, and does not take the page's place in the panel", async () => {
  const host = await hostFor({
    "Main.html":
      '<p>one</p><iframe src="[[baseURL]]/sheet?n=1"></iframe><button onclick="frames[0].print()">Print</button>',
    "Sheet.html": "sheet [[n]]",
  });
  const { page, frame } = await browser.panel(host);
  await frame.frameLocator("iframe").getByText("sheet 1").waitFor();
  await frame.getByText("Print").click();
  await shows(page, "The page asked to print.");
  expect(await page.getByLabel("Action").inputValue()).toBe("main");
  host.type("Sheet.html", "leaf [[n]]");
  await frame.frameLocator("iframe").getByText("leaf 1").waitFor();
});

test("the panel accepts a dialog and says so, and keeps other sites out of its frame", async () => {
  const other = await hostFor({ "Main.html": "elsewhere" });
  const host = await hostFor({
    "Main.html": `<button onclick="this.textContent = confirm('Sure?')">Ask</button><a href="${other.preview.initialUrl()}">away</a>`,
  });
  const { page, frame } = await browser.panel(host);
  await frame.getByText("Ask").click();
  await shows(frame, "true");
  await shows(page, 'The page asked "Sure?"');
  await frame.getByText("away").click();
  expect(await page.getByRole("link", { name: "Open" }).getAttribute("href")).toBe(
    other.preview.initialUrl(),
  );
  expect(frame.url()).toBe(host.preview.initialUrl());
});
