import * as vscode from "vscode";
import type { Files } from "../../engine/files";
import { diskFiles } from "../../platform/disk";
import { pathOf } from "../preview/places";

export function unsavedDocument(path: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(({ isDirty, uri }) => isDirty && pathOf(uri) === path);
}

/** The disk, with unsaved text in place of what is saved. */
export function editorFiles(): Files {
  const disk = diskFiles();
  return { ...disk, read: (path) => unsavedDocument(path)?.getText() ?? disk.read(path) };
}
