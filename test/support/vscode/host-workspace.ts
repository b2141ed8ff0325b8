// For tests that run inside the extension host.
import * as vscode from "vscode";

export { until } from "./until";

/** The address of a file in the suite's workspace, which starts empty and is shared by all its tests. */
export function inWorkspace(file: string) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0]!.uri, file);
}

export async function writeFiles(files: Record<string, string | Uint8Array>) {
  for (const [file, content] of Object.entries(files)) {
    await vscode.workspace.fs.writeFile(inWorkspace(file), Buffer.from(content));
  }
}

export async function show(file: string) {
  return (await vscode.window.showTextDocument(inWorkspace(file))).document;
}
