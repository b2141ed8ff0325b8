import { expect, test } from "vitest";
import { report } from "../support/files";
import { useVSCode } from "../support/vscode";

const editor = useVSCode({
  files: report("R.dl4wreport", { "Main.html": "<p>[[date]]</p>" }),
  settings: { "dayliteReport.preview.openOnStartup": true },
  restricted: true,
});

test("an untrusted workspace gets editing but no preview", async () => {
  await editor.open("R.dl4wreport/Main.html");
  await editor.run("dayliteReport.openPreview");
  await editor.notification("needs a trusted workspace").waitFor();
  expect((await editor.active())?.language).toBe("daylite-report");
  expect(await editor.page.locator(".tab", { hasText: "Preview" }).count()).toBe(0);
});
