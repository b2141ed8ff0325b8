import * as vscode from "vscode";
import { baseName } from "../../engine/paths";
import { wrapperOf } from "../../engine/wrapper/names";
import { INFO_PLIST_GLOB } from "../report-presence";
import { pathOf } from "./places";

export function reportOf(uri: vscode.Uri | undefined): string | undefined {
  const path = uri && pathOf(uri);
  return path === undefined ? undefined : wrapperOf(path);
}

export async function reportsInWorkspace(): Promise<string[]> {
  const roots = vscode.workspace.workspaceFolders?.flatMap(({ uri }) => reportOf(uri) ?? []) ?? [];
  const inside = (await vscode.workspace.findFiles(INFO_PLIST_GLOB)).flatMap((uri) => reportOf(uri) ?? []);
  return [...new Set([...roots, ...inside.sort()])];
}

/** For when no file says which report is meant. */
export async function chooseReport(purpose = "to preview"): Promise<string | undefined> {
  const folders = await reportsInWorkspace();
  if (folders.length === 0) {
    void vscode.window.showInformationMessage(
      `There is no report ${purpose}. Open a page in a .dl4wreport folder.`,
    );
  }
  if (folders.length <= 1) return folders[0];
  const items = folders.map((folder) => ({
    folder,
    label: baseName(folder),
    description: vscode.workspace.asRelativePath(folder),
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: `Report ${purpose}` }))?.folder;
}
