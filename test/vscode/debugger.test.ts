import { afterEach, expect, test } from "vitest";
import { lines, NESTED, PEOPLE } from "../preview/debug/support";
import { report } from "../support/files";
import { useVSCode } from "../support/vscode";

const MAIN = "People.dl4wreport/Main.html";
const GREET = "People.dl4wreport/Greet.html";
const BUTTONS = lines(
  '<a id="link" href="[[baseURL]]/greet?who=link">Link</a>',
  `<button id="ask" onclick="var r = new XMLHttpRequest(); r.open('GET', '[[baseURL]]/greet?who=request', false);`,
  '  r.send(); this.textContent = r.responseText">Ask</button>',
);

const editor = useVSCode({
  files: {
    ...report("People.dl4wreport", {
      "Main.html": lines(NESTED, BUTTONS),
      "Greet.html": "Hello, [[who]]",
      "mocks/default.mock.json": PEOPLE,
    }),
    "sum.fscript": "a := 20.\na + 22",
  },
});

const toolbar = () => editor.page.locator(".debug-toolbar");
const rows = (view: string) => editor.page.locator(`.${view} .monaco-list-row`);
const stopped = () => toolbar().locator(".codicon-debug-continue").waitFor();

async function toggleBreakpoint(file: string, excerpt: string) {
  await editor.open(file);
  await editor.moveTo(excerpt);
  await editor.press("F9");
  await editor.page.locator(".monaco-editor .codicon-debug-breakpoint").first().waitFor();
}

afterEach(async () => {
  await editor.run("workbench.debug.viewlet.action.removeAllBreakpoints");
  await editor.run("workbench.action.debug.stop");
  await toolbar().waitFor({ state: "hidden" });
  await editor.reset();
});

test("F5 stops in a block in a script in a loop, shows a record's key, and continues to the page", async () => {
  await toggleBreakpoint(MAIN, "double := n");
  await editor.press("F5");
  await stopped();
  await editor.run("workbench.view.debug");
  await expect
    .poll(() => rows("debug-call-stack").locator(".stack-frame > .label").allInnerTexts())
    .toEqual(["[:n | …]", "script", "foreach person", "Main.html"]);
  await rows("debug-variables").filter({ hasText: "Template variables" }).click();
  await rows("debug-variables").filter({ hasText: "Ada Brook" }).waitFor();

  await editor.open(MAIN);
  await editor.moveTo("person.cached‸Name");
  await editor.run("editor.debug.action.showDebugHover");
  await editor.page.locator(".debug-hover-widget", { hasText: "'Ada Brook'" }).waitFor();
  await editor.run("workbench.debug.action.focusRepl");
  await editor.page.locator(".repl-input-wrapper .monaco-editor.focused").waitFor();
  await editor.page.keyboard.insertText("(person defaultGeoAddress city)");
  await editor.run("repl.action.acceptInput");
  await rows("repl").filter({ hasText: "'Oslo'" }).waitFor();

  await editor.run("workbench.debug.viewlet.action.removeAllBreakpoints");
  await editor.page.locator(".monaco-editor .codicon-debug-breakpoint").waitFor({ state: "detached" });
  await toolbar().locator(".codicon-debug-continue").click();
  const page = await editor.frameWith("#ask");
  expect(await page.locator("li").allInnerTexts()).toEqual(["Ada Brook", "Ben Cole", "Cy Dunn"]);
});

test("a synchronous request and a click in the preview stop in their action, and Stop leaves a live preview", async () => {
  await toggleBreakpoint(GREET, "[[who");
  await editor.open(MAIN);
  await editor.press("F5");
  const page = await editor.frameWith("#ask");
  // A click would not return while the page is held.
  await page.evaluate("void setTimeout(() => document.getElementById('ask').click())");
  await stopped();
  await expect.poll(async () => (await editor.active())?.file).toBe(editor.path(GREET));
  await editor.run("workbench.action.debug.continue");
  await page.getByText("Hello, request").waitFor();

  await page.locator("#link").click({ noWaitAfter: true });
  await stopped();
  await editor.run("workbench.action.debug.stop");
  await toolbar().waitFor({ state: "hidden" });
  await editor.frameWith("text=Hello, link");
});

test("F5 on a script stops at its breakpoint, and prints its result", async () => {
  await toggleBreakpoint("sum.fscript", "a + ");
  await editor.press("F5");
  await stopped();
  await editor.run("workbench.action.debug.continue");
  await toolbar().waitFor({ state: "hidden" });
  await editor.run("workbench.debug.action.focusRepl");
  await rows("repl").filter({ hasText: "42" }).waitFor();
});
