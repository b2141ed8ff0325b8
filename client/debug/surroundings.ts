import * as vscode from "vscode";
import type { PreviewWindow, Surroundings } from "../../preview/debug/surroundings";
import { loadPreviews } from "../preview";
import { pathOf } from "../preview/places";
import { runSettings } from "../preview/settings";

export function editorSurroundings(
  context: vscode.ExtensionContext,
  session: vscode.DebugSession,
): Surroundings {
  const root = session.workspaceFolder ?? vscode.workspace.workspaceFolders?.[0];
  return {
    dist: vscode.Uri.joinPath(context.extensionUri, "dist").fsPath,
    base: root?.uri.fsPath ?? process.cwd(),
    previewsByDefault: true,
    settings: (path) => runSettings(vscode.Uri.file(path)),
    buffers: unsavedTexts,
    async openPreview({ folder }): Promise<PreviewWindow> {
      const workbench = await (await loadPreviews(context)).host(folder);
      if (!workbench) throw new Error("The preview was closed.");
      const { preview } = workbench;
      return {
        preview,
        async show(action, given): Promise<undefined> {
          await workbench.open(action, given.length > 0 ? given : undefined);
        },
        // The inspector's values have gone with the debugger's worker, and the page may be unfinished.
        release: () => Promise.resolve(preview.sources.announce("page")),
      };
    },
  };
}

export function unsavedTexts(): Map<string, string> {
  return new Map(
    vscode.workspace.textDocuments.flatMap((document) => {
      const path = pathOf(document.uri);
      return path !== undefined && document.isDirty ? [[path, document.getText()]] : [];
    }),
  );
}
