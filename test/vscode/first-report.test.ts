// One window, from a workspace with no report to an installed one. Each test starts where the last ended.
import { existsSync, mkdirSync } from "node:fs";
import { build } from "plist";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { useVSCode } from "../support/vscode";

const editor = useVSCode({
  files: {
    "site/index.html": "<p>[[date]]</p>",
    "site/settings.jsonc": "{}",
    "App/Info.plist": build({ CFBundleName: "App" }),
  },
});

const ourView = () => editor.page.locator(".activitybar").getByLabel("Daylite Reports");

async function step(id: string, button: string) {
  const walkthrough = `${manifest.publisher}.${manifest.name}#getStarted`;
  await editor.run("workbench.action.openWalkthrough", walkthrough);
  const item = editor.page.locator(`.getting-started-step[data-step-id="${walkthrough}#${id}"]`);
  await item.locator(".step-title").click();
  await item.locator(".monaco-button", { hasText: button }).click();
}

test("with no report in the workspace, the extension is not even loaded", async () => {
  for (const file of ["site/settings.jsonc", "App/Info.plist", "site/index.html"]) await editor.open(file);
  expect((await editor.active())?.language).toBe("html");
  expect(await editor.extensionIsActive()).toBe(false);
  expect(await ourView().count()).toBe(0);
  await editor.reset();
});

test("a command loads it, and it still starts nothing", async () => {
  await editor.run("dayliteReport.installReport");
  await editor.notification("There is no report to install").waitFor();
  expect(await editor.extensionIsActive()).toBe(true);
  expect(await ourView().count()).toBe(0);
  await editor.reset();
});

test("the walkthrough makes a report, which is previewed at once", async () => {
  await step("new", "New Report");
  await editor.pick("Chart");
  await editor.pick(/^Project/);
  await editor.answer("The report's name", "Project Status");
  await editor.frameWith("#chart svg");
  await ourView().first().waitFor();
  expect(await editor.problems("Project Status.dl4wreport/Main.html")).toEqual([]);
});

test("and leads on to install it", async () => {
  await editor.reset();
  await editor.configure("dayliteReport.templatesFolder", editor.path("../Templates"));
  await step("install", "Install Report in Daylite");
  await editor.notification("The templates folder does not exist").waitFor();
  mkdirSync(editor.path("../Templates"));
  await step("install", "Install Report in Daylite");
  await editor.notification("choose Reload").waitFor();
  expect(existsSync(editor.path("../Templates/Project Status.dl4wreport/Main.html"))).toBe(true);
});

test("Open Report opens it as the window's folder", async () => {
  await editor.reset();
  await editor.start("dayliteReport.openReport");
  await editor.choosePath("Open Report", "Project Status.dl4wreport/Main.html");
  await editor.page.waitForURL(
    ({ searchParams }) => searchParams.get("folder")?.endsWith("Status.dl4wreport") === true,
  );
});
