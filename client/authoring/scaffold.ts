import * as vscode from "vscode";
import { addAction, objectionToActionName } from "../../authoring/scaffold/add-action";
import { reportableEntities } from "../../authoring/scaffold/entity-view";
import { newReport, objectionToReportName } from "../../authoring/scaffold/new-report";
import { REPORT_TEMPLATES, TEMPLATE_NAMES } from "../../authoring/scaffold/report-templates";
import { refusal } from "../../authoring/refusal";
import { joinPath, parentOf } from "../../engine/paths";
import { wrapperOf } from "../../engine/wrapper/names";
import { loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { pathOf } from "../preview/places";

const { commands, window, workspace, Uri } = vscode;

export async function askForNewReport(dist: string): Promise<void> {
  const asking = { title: "New Report", ignoreFocusOut: true };
  const template = await window.showQuickPick(
    TEMPLATE_NAMES.map((name) => ({
      name,
      label: REPORT_TEMPLATES[name].title,
      detail: REPORT_TEMPLATES[name].description,
    })),
    { ...asking, placeHolder: "What to start from" },
  );
  if (!template) return;
  const entity = await window.showQuickPick(
    reportableEntities().map(({ name, displayName }) => ({
      name,
      label: displayName,
      description: name === displayName ? "" : name,
    })),
    { ...asking, placeHolder: "The kind of record to show", matchOnDescription: true },
  );
  const parent = entity && (await folderForNewReport());
  if (!entity || parent === undefined) return;
  const name = await window.showInputBox({
    ...asking,
    prompt: "The report's name, as Daylite will list it",
    validateInput: (text) => objectionToReportName(parent, text.trim()),
  });
  if (name === undefined) return;

  const folder = newReport({ parent, name: name.trim(), template: template.name, entity: entity.name }, dist);
  const page = Uri.file(joinPath(folder, REPORT_TEMPLATES[template.name].actions.main));
  await window.showTextDocument(page, { viewColumn: vscode.ViewColumn.One, preview: false });
  if (workspace.isTrusted) await commands.executeCommand("dayliteReport.openPreview", page);
  if (!workspace.getWorkspaceFolder(page)) void offerToOpen(folder);
}

/** The workspace's folder, if that leaves no doubt. */
async function folderForNewReport(): Promise<string | undefined> {
  const roots = workspace.workspaceFolders?.flatMap(({ uri }) => pathOf(uri) ?? []) ?? [];
  const [first] = roots;
  const openReport = first === undefined ? undefined : wrapperOf(first);
  if (roots.length === 1 && openReport === undefined) return first;
  const suggestion = openReport === undefined ? first : parentOf(openReport);
  const chosen = await window.showOpenDialog({
    title: "Folder for the New Report",
    openLabel: "Create Here",
    canSelectFiles: false,
    canSelectFolders: true,
    defaultUri: suggestion === undefined ? undefined : Uri.file(suggestion),
  });
  return chosen?.[0] && enginePath(chosen[0].fsPath);
}

async function offerToOpen(folder: string): Promise<void> {
  const open = "Open Report";
  if ((await window.showInformationMessage("The new report lies outside this workspace.", open)) === open) {
    await commands.executeCommand("vscode.openFolder", Uri.file(folder));
  }
}

export async function askForReportToOpen(): Promise<void> {
  const [chosen] =
    (await window.showOpenDialog({
      title: "Open Report",
      // A Mac with Daylite shows a wrapper as a file. Other systems ignore this, and offer folders.
      canSelectFiles: true,
      canSelectFolders: true,
    })) ?? [];
  if (!chosen) return;
  const path = enginePath(chosen.fsPath);
  const folder = wrapperOf(path);
  if (folder === undefined || !diskFiles().list(folder))
    throw refusal(path, "This is not a .dl4wreport folder.");
  await commands.executeCommand("vscode.openFolder", Uri.file(folder));
}

export async function askForNewAction(folder: string, dist: string): Promise<void> {
  const wrapper = loadWrapper(diskFiles(), folder);
  const name = await window.showInputBox({
    title: "Add Action",
    prompt: "The name that links will use",
    ignoreFocusOut: true,
    validateInput: (text) => objectionToActionName(wrapper, text.trim()),
  });
  if (name === undefined) return;
  const convert = wrapper.plist?.format === "binary";
  const question = "Info.plist is a binary file. Rewrite it as XML, which Daylite also reads?";
  if (convert && !(await window.showWarningMessage(question, { modal: true }, "Rewrite as XML"))) return;
  const page = addAction({ folder, name: name.trim(), convert }, dist);
  await window.showTextDocument(Uri.file(page), { preview: false });
}
