import assert from "node:assert/strict";
import * as vscode from "vscode";
import type { HostTests } from "../../support/vscode/host-suite";
import { inWorkspace, writeFiles } from "../../support/vscode/host-workspace";

async function assertLanguages(expected: Record<string, string>) {
  for (const [file, language] of Object.entries(expected)) {
    await writeFiles({ [file]: "" });
    assert.equal((await vscode.workspace.openTextDocument(inWorkspace(file))).languageId, language, file);
  }
}

export const tests: HostTests = {
  "a report's pages are ours, in any letter case and any subfolder": () =>
    assertLanguages({
      "languages/A.dl4wreport/Main.html": "daylite-report",
      "languages/A.dl4wreport/pages/deep/Detail.htm": "daylite-report",
      "languages/B.DL4WReport/main.HTML": "daylite-report",
      "languages/Q1 #2/Résumé.dl4wreport/Main.HTM": "daylite-report",
      "languages/totals.fscript": "f-script",
    }),

  "other files keep their languages": () =>
    assertLanguages({
      "languages/index.html": "html",
      "languages/A.dl4wreport.html": "html",
      "languages/A.dl4wreports/Main.html": "html",
      "languages/A.dl4wreport/chart.js": "javascript",
      "languages/A.dl4wreport/style.css": "css",
    }),
};
