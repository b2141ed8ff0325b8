import { describe, expect, test } from "vitest";
import type { Run } from "../../preview/host/runs";
import { addNote, COUNT_NOTES, hostFor, mock, script, shows, useBrowser, valueIn } from "./support";

const browser = useBrowser();

const picture = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="5"/>`;
const colourOf = (selector: string) => `getComputedStyle(document.querySelector("${selector}")).color`;

describe.each(["tab", "panel"] as const)("in a %s", (where) => {
  test("an edit at the foot of a long page keeps the scroll position", async () => {
    const page = (foot: string) =>
      `<div id="box" style="height:50px;overflow:auto"><p style="height:900px"></div>[[loop n 1 300 1 l]]<p>[[n]]</p>[[endloop l]]${foot}`;
    const host = await hostFor({ "Main.html": page("first") });
    const { frame } = await browser[where](host);
    await frame.evaluate("scrollTo(0, 4321); box.scrollTop = 77");
    host.type("Main.html", page("second"));
    await shows(frame, "second");
    await expect
      .poll(valueIn(frame, "[scrollY, box.scrollTop, sessionStorage.length]"))
      .toEqual([4321, 77, 0]);
  });

  test("a fragment, an image, a script or the mock data shows when it changes", async () => {
    const host = await hostFor({
      "Main.html": `<p>[[who]]</p><p>[[include parts/in.txt]]</p><p id="part"></p><img id="logo" src="[[resources]]/logo.svg">
        <script src="[[resources]]/a.js"></script><script>fetch("[[resources]]/parts/f.html").then(async (r) => part.append(await r.text()))</script>`,
      "parts/in.txt": "included 1",
      "parts/f.html": "fetched 1",
      "logo.svg": picture(10),
      "mocks/default.mock.json": mock({ variables: { who: "Ada" } }),
    });
    const { frame } = await browser[where](host);
    await shows(frame, "fetched 1");
    host.save("parts/f.html", "fetched 2");
    await shows(frame, "fetched 2");
    host.type("parts/in.txt", "included 2");
    await shows(frame, "included 2");
    host.save("logo.svg", picture(20));
    await expect.poll(valueIn(frame, "logo.naturalWidth")).toBe(20);
    host.save("a.js", "document.write('made late')");
    await shows(frame, "made late");
    host.type("mocks/default.mock.json", mock({ variables: { who: "Grace" } }));
    await shows(frame, "Grace");
  });

  test("a stylesheet, and one that it imports, change without a reload", async () => {
    const host = await hostFor({
      "Main.html": '<link rel="stylesheet" href="[[resources]]/a.css"><p>a</p><b>b</b>',
      "a.css": '@import "css/b.css"; p { color: rgb(1, 0, 0) }',
      "css/b.css": "b { color: rgb(0, 1, 0) }",
    });
    const { frame } = await browser[where](host);
    await frame.evaluate("window.kept = true");
    host.type("a.css", '@import "css/b.css"; p { color: rgb(2, 0, 0) }');
    await expect.poll(valueIn(frame, colourOf("p"))).toBe("rgb(2, 0, 0)");
    host.save("css/b.css", "b { color: rgb(0, 2, 0) }");
    await expect.poll(valueIn(frame, colourOf("b"))).toBe("rgb(0, 2, 0)");
    expect(await frame.evaluate("window.kept")).toBe(true);
  });

  test("an error shows over the last good page, as text, and goes when it is mended", async () => {
    const host = await hostFor({ "Main.html": "<p>good</p>" });
    const { page, frame } = await browser[where](host);
    host.type("Main.html", `<p>bad</p>\n${script("'<img src=x>' frobnicate")}`);
    await shows(page, "Main.html:2:25");
    expect(await page.locator(".failure").innerText()).toMatch(
      /Daylite would fail here[^]*<img src=x>.*frobnicate/,
    );
    expect(await page.locator(".failure img").count()).toBe(0);
    expect(await frame.locator("body > p").innerText()).toBe("good");
    host.type("Main.html", "<p>mended</p>");
    await shows(frame, "mended");
    await page.locator(".failure").waitFor({ state: "detached" });
  });

  test("a page that fails from the start recovers too", async () => {
    const host = await hostFor({ "Main.html": "[[foreach a b c]][[endforeach d]]" });
    const { page, frame } = await browser[where](host);
    await shows(page, /Main\.html:1:\d+/);
    host.save("Main.html", "mended");
    await shows(frame, "mended");
  });

  test("typing does not pile up the page's own writes, and keeps the author's", async () => {
    const page = (
      word: string,
    ) => `${addNote("'view'")}<button onclick="call('add'); this.textContent = 'Added'">Add</button>
      <script>function call(action) { var r = new XMLHttpRequest(); r.open("GET", "[[baseURL]]/" + action, false); r.send(); return r.responseText }
      call("add"); document.write("<p>${word} " + call("count"))</script>`;
    const tree = {
      "Add.html": addNote("'added'"),
      "Count.html": COUNT_NOTES,
      "mocks/default.mock.json": mock({}),
    };
    const host = await hostFor({ "Main.html": page("start"), ...tree });
    const { frame } = await browser[where](host);
    const retype = async (word: string) => {
      host.type("Main.html", page(word));
      return frame.locator("p", { hasText: word }).innerText();
    };
    expect([await retype("one"), await retype("two")]).toEqual(["one 2", "two 2"]);
    await frame.getByText("Add").click();
    await shows(frame, "Added");
    expect([await retype("three"), await retype("four")]).toEqual(["three 3", "four 3"]);
  });
});

test("an endless loop is stopped at its place, and the next edit renders", async () => {
  const host = await hostFor({ "Main.html": "good" }, { settings: { limits: { time: 2 } } });
  const { page, frame } = await browser.panel(host);
  host.type("Main.html", `\n\n${script("[true] whileTrue: [1]")}`);
  await shows(page, /time limit of 2 s/);
  await shows(page, /Main\.html:3:/);
  host.type("Main.html", "next");
  await shows(frame, "next");
});

test("a newer edit does not wait for an endless loop, and only the newest is rendered", async () => {
  const host = await hostFor({ "Main.html": "good" }, { settings: { limits: { time: 3600 } } });
  const { frame } = await browser.tab(host);
  const outputs: string[] = [];
  host.preview.runs.on("ran", ({ outcome }: Run) => outputs.push(outcome.html));
  host.type("Main.html", script("[true] whileTrue: [1]"));
  // A question waits its turn behind a run, so one that gets no answer shows that the loop is under way.
  const isBusy = () =>
    Promise.race([
      host.preview.runs.ask("children", { run: 0, handle: 0, start: 0 }),
      frame.waitForTimeout(500).then(() => true),
    ]);
  await expect.poll(isBusy).toBe(true);
  for (const text of ["n", "ne", "nex", "next"]) host.type("Main.html", text);
  await shows(frame, "next");
  expect(outputs).toEqual(["next"]);
});

test("a record that the page made stays, once the author's request has changed it", async () => {
  const find = "(objectContext objectsForEntityNamed:'Note')";
  const page = (word: string) =>
    `${script(`${find} count = 0 ifTrue:[objectContext createObjectForEntityNamed:'Note' insert:true]. nil`)}${word} ${script(`${find} lastObject title`)}`;
  const rename = script(`${find} lastObject setTitle:'renamed'`);
  const host = await hostFor({
    "Main.html": page("one"),
    "Rename.html": rename,
    "mocks/default.mock.json": mock({}),
  });
  const { frame } = await browser.tab(host);
  await host.get("report/rename");
  host.type("Main.html", page("two"));
  await shows(frame, "two renamed");
});
