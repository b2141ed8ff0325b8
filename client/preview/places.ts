import * as vscode from "vscode";
import { enginePath } from "../../platform/paths";
import type { SourceLink } from "../../preview/inspection/source-link";

/** Undefined for a document that is no file, such as the left side of a diff. */
export function pathOf(uri: vscode.Uri): string | undefined {
  return uri.scheme === "file" ? enginePath(uri.fsPath) : undefined;
}

export function rangeOf({ line, character, endLine, endCharacter }: SourceLink): vscode.Range {
  return new vscode.Range(line, character, endLine, endCharacter);
}

/** Shows a place in the editor that has its file, or else in a column other than `beside`. */
export async function revealSource(link: SourceLink, beside: vscode.ViewColumn | undefined): Promise<void> {
  const { visibleTextEditors } = vscode.window;
  const editor =
    visibleTextEditors.find(({ document }) => pathOf(document.uri) === link.path) ??
    visibleTextEditors.find(({ viewColumn }) => viewColumn !== undefined && viewColumn !== beside);
  const other = beside === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
  const options = { viewColumn: editor?.viewColumn ?? other, selection: rangeOf(link) };
  await vscode.window.showTextDocument(vscode.Uri.file(link.path), options);
}
