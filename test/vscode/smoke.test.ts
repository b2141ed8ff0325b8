import { expect, test } from "vitest";
import { useVSCode } from "../support/vscode";
const editor = useVSCode({ files: { "a/A.dl4wreport/Main.html": "<p>[[x]]</p>", "a/A.dl4wreport/Info.plist": "", "r.md": "# Hello" } });
test("smoke", async () => {
  await expect.poll(() => editor.extensionIsActive(), {timeout: 20000}).toBe(true);
  await editor.open("a/A.dl4wreport/Main.html");
  await editor.moveTo("<p>"); await editor.type("hi");
  await expect.poll(() => editor.textWithCursor(), {timeout: 20000}).toBe("<p>hi‸[[x]]</p>");
  await editor.setTheme("dark");
  await editor.open("r.md");
  await editor.runFromPalette("Markdown: Open Preview to the Side");
  await editor.frameWith("h1:text('Hello')");
  await editor.screenshot("editor-smoke");
  await editor.reset();
});
