import * as vscode from "vscode";
import { argumentsRead, entitiesRead, Project, type Report } from "../../engine/analysis";
import { starterMockFile } from "../../engine/daylite/mock/starter";
import { writeWhole } from "../../platform/write";
import { editorFiles } from "./editor-files";
import { askNewScenario, reportFor, showingInputErrors } from "./questions";

export function createMockData(uri: vscode.Uri | undefined): Promise<void> {
  return showingInputErrors(async () => {
    const files = editorFiles();
    const folder = await reportFor(uri);
    const path = folder && (await askNewScenario(files, folder, "Create Mock Data"));
    if (!folder || !path) return;
    const report = new Project(files).report(folder);
    const reads = { entities: entitiesRead(report), arguments: argumentsNeeded(report) };
    writeWhole(path, starterMockFile(reads, report.mocks().model, Date.now()));
    await vscode.window.showTextDocument(vscode.Uri.file(path));
  });
}

function argumentsNeeded(report: Report): Map<string, string[]> {
  const needed = (report.wrapper()?.actions ?? []).map(({ name, path }): [string, string[]] => {
    const page = path === undefined ? undefined : report.page(path);
    return [
      name.text,
      page ? argumentsRead(page).flatMap(({ variable, unguarded }) => (unguarded ? variable.name : [])) : [],
    ];
  });
  return new Map(needed);
}
