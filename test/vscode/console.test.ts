import { readFile } from "node:fs/promises";
import { afterEach, beforeAll, expect, test } from "vitest";
import { report } from "../support/files";
import { until, useVSCode } from "../support/vscode";

const PAGE = "R.dl4wreport/Main.html";

const editor = useVSCode({
  files: {
    ...report("R.dl4wreport", {
      "Main.html": [
        "[[fscript globals setMoons:#{'Earth' -> 1, 'Jupiter' -> 95, 'Mars' -> 2} ]]",
        "[[fscript",
        "\tnames := {'Mars', 'Jupiter', 'Earth'}. sys log:'counting'.",
        "\t[:name | #{'name' -> name, 'moons' -> (moons objectForKey:name)}] value:@ names",
        "]]",
      ].join("\n"),
      "List.html": '<a href="[[baseURL]]/one?n=1">first</a> <a href="[[baseURL]]/one?n=2">second</a>',
      "One.html": "<p id=\"one\">[[fscript 'number ' ++ n]]</p>",
    }),
    "scratch.fscript": "",
    "names.txt": "Ada\nBen\n",
  },
  settings: { "dayliteReport.limits.time": 100 },
});

beforeAll(() => editor.page.context().grantPermissions(["clipboard-read", "clipboard-write"]));

afterEach(async () => {
  await editor.run("dayliteReport.clearConsole");
  await editor.reset();
});

const pane = () => editor.frameWith('[aria-label="Runs"]');
const showTab = async (name: string) => (await pane()).getByRole("tab", { name }).click();
const shown = async (selector: string) => (await pane()).locator(selector).allInnerTexts();
const clipboard = () => editor.page.evaluate<string>("navigator.clipboard.readText()");

async function run(script: string) {
  await editor.open("scratch.fscript");
  await editor.setText(script);
  await editor.run("dayliteReport.runFScript");
}

/** Answers VS Code's own dialog for opening or saving, which fills in its path a moment after it opens. */
async function choosePath(file: string) {
  const input = editor.page.locator(".quick-input-box input");
  await editor.page.locator(".quick-input-list .monaco-list-row", { hasText: "names.txt" }).waitFor();
  await input.fill(editor.path(file));
  await input.press("Enter");
}

test("the key runs a page's script with the page's variables, and the result shows in every view", async () => {
  await editor.open(PAGE);
  await editor.moveTo("names :‸=");
  await editor.press("ControlOrMeta+K", "X");
  await expect.poll(() => shown(".line bdi")).toEqual(expect.arrayContaining(["Jupiter", "95"]));
  expect(await editor.page.locator(".editor-instance .monaco-editor.focused").count()).toBe(1);

  await showTab("Table");
  const names = () => shown("tbody td:not(.number)");
  await expect.poll(names).toEqual(["Mars", "Jupiter", "Earth"]);
  await (await pane()).getByRole("button", { name: "moons" }).click();
  await expect.poll(names).toEqual(["Earth", "Mars", "Jupiter"]);
  await (await pane()).getByLabel("Copy").click();
  await expect.poll(clipboard).toMatch(/^name\tmoons\r?\nEarth\t1\r?\n/);

  await showTab("Outline");
  await (await pane()).getByRole("treeitem", { name: /^1/ }).click();
  await (await pane()).getByRole("treeitem", { name: /^moons.*95/ }).waitFor();

  const samples = { JSON: '"moons": 95', YAML: "- name: Mars", Plist: "<key>moons</key>", XML: "<moons>" };
  for (const [tab, sample] of Object.entries(samples)) {
    await showTab(tab);
    await expect.poll(() => shown(".source")).toEqual([expect.stringContaining(sample)]);
  }
  await (await pane()).getByLabel("Save…").click();
  await choosePath("moons.xml");
  await until("the saved result", async () =>
    (await readFile(editor.path("moons.xml"), "utf8")).includes("<moons>"),
  );

  await showTab("Log");
  await (await pane()).getByRole("treeitem", { name: /counting/ }).click();
  await expect.poll(async () => (await editor.active())?.selected).toContain("log:");
  await showTab("Text");
});

test("a script gets the arguments that the preview shows its page with", async () => {
  await editor.open("R.dl4wreport/List.html");
  await editor.run("dayliteReport.openPreview");
  await (await editor.frameWith("a[href$='n=2']")).getByText("second").click();
  const toolbar = await editor.frameWith(".toolbar");
  await expect.poll(() => toolbar.getByLabel("Value of n").inputValue()).toBe("2");
  await editor.open("R.dl4wreport/One.html");
  await editor.moveTo("++");
  await editor.run("dayliteReport.runFScript");
  await expect.poll(() => shown(".line")).toEqual(["number 2"]);
});

test("a style colours its item and no more, text stays text, and the history keeps earlier runs", async () => {
  await run(
    "#{'kosmicInfo' -> '<b>note</b>', 'KOSMICNAME' -> 'Styled', 'kosmicData' -> 'Earth', 'kosmicStyle' -> 'color:blue;background:yellow;display:none'}",
  );
  await expect.poll(() => shown(".line")).toEqual(["Styled", "Earth", "<b>note</b>"]);
  expect(await (await pane()).getAttribute(".line.data bdi", "style")).toBe(
    "background-color: yellow; color: blue;",
  );

  await run("a := 1.\na / 0");
  await (await pane()).getByRole("button", { name: "scratch.fscript:2:3" }).click();
  await expect.poll(async () => (await editor.active())?.selected).toBe("/");
  await (await pane()).getByRole("option", { name: /Styled/ }).click();
  await expect.poll(() => shown(".line.data")).toEqual(["Earth"]);

  await editor.setText("[true] whileTrue:[1]");
  await editor.start("dayliteReport.runFScript");
  await (await pane()).getByLabel("Stop").click();
  await (await pane()).getByText("The run was stopped.").waitFor();
});

test("a picked file goes in, and a result file is saved", async () => {
  await editor.open("scratch.fscript");
  await editor.setText(`out := KosmicTaskController resultFileWithName:'joined.txt'.
    ((FSFile open:people) readlines componentsJoinedByString:'+') writeToFile:out atomically:YES encoding:4 error:nil.
    #{'kosmicFile' -> out}`);
  await editor.start("dayliteReport.runFScriptWithFiles");
  await choosePath("names.txt");
  await editor.answer("holds the path of names.txt", "people");
  await (await pane()).getByRole("button", { name: "Save joined.txt…" }).click();
  await choosePath("joined.txt");
  await until(
    "the saved file",
    async () => (await readFile(editor.path("joined.txt"), "utf8")) === "Ada+Ben",
  );
});

test("a selection in an untitled file runs, and is copied as a Daylite script", async () => {
  await editor.run("workbench.action.files.newUntitledFile", { languageId: "f-script" });
  await until("the new file", async () => (await editor.active())?.language === "f-script");
  await editor.setText(`1 / 0. "Me" objectContext user username`);
  await editor.select(`"Me" objectContext user username`);
  await editor.runFromPalette("Copy as Daylite Script");
  await expect.poll(clipboard).toContain(`eval "\\"Me\\" objectContext user username"`);
  await editor.run("dayliteReport.runFScript");
  await expect.poll(() => shown(".line")).toEqual(["avery"]);
});
