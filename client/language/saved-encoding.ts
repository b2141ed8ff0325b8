import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import type { CodePage } from "../../engine/text/code-pages";
import { decodeText } from "../../engine/text/encoding";
import { wrapperOf } from "../../engine/wrapper/names";

const CODE_PAGES: Record<CodePage, { id: string; title: string }> = {
  macintosh: { id: "macroman", title: "Mac Roman" },
  "windows-1252": { id: "windows1252", title: "Windows 1252" },
};

/** What a byte that is not UTF-8 is read as. */
const REPLACEMENT = "\ufffd";

/** VS Code 1.100 added the options, along with a document's `encoding`. */
type OpenWithEncoding = (uri: vscode.Uri, options: { encoding: string }) => Thenable<unknown>;

/** VS Code reads a Mac Roman or Windows-1252 file as UTF-8, and saving it so would destroy its accents. */
export function openAsSaved(): vscode.Disposable {
  for (const document of vscode.workspace.textDocuments) void reopenIfMisread(document);
  return vscode.workspace.onDidOpenTextDocument(reopenIfMisread);
}

/** Renaming and moving edit files that are not open, and VS Code saves those at once. */
export const EDIT_AS_SAVED: Middleware = {
  provideRenameEdits: async (document, position, newName, token, next) =>
    withFilesOpen(await next(document, position, newName, token)),
  workspace: { willRenameFiles: async (event, next) => withFilesOpen(await next(event)) },
};

async function withFilesOpen(edit: vscode.WorkspaceEdit | null | undefined): Promise<typeof edit> {
  for (const [uri] of edit?.entries() ?? []) {
    const title = await reopen(await vscode.workspace.openTextDocument(uri));
    if (title !== undefined) throw new Error(adviceFor(uri, title));
  }
  return edit;
}

async function reopenIfMisread(document: vscode.TextDocument): Promise<void> {
  const title = await reopen(document);
  if (title !== undefined) void vscode.window.showWarningMessage(adviceFor(document.uri, title));
}

/** Gives the name of the file's encoding if the document is still misread. */
async function reopen(document: vscode.TextDocument): Promise<string | undefined> {
  const { uri } = document;
  const isOurs = wrapperOf(uri.path) !== undefined || document.languageId === "f-script";
  if (uri.scheme !== "file" || !isOurs || !document.getText().includes(REPLACEMENT)) return undefined;
  const bytes = await vscode.workspace.fs.readFile(uri).then(undefined, () => new Uint8Array());
  const { name } = decodeText(bytes).encoding;
  const isBinary = bytes.includes(0);
  if (isBinary || (name !== "macintosh" && name !== "windows-1252")) return undefined;
  if (!("encoding" in document) || document.isDirty) return CODE_PAGES[name].title;
  await (vscode.workspace.openTextDocument as OpenWithEncoding)(uri, { encoding: CODE_PAGES[name].id });
  return undefined;
}

function adviceFor(uri: vscode.Uri, title: string): string {
  const name = vscode.workspace.asRelativePath(uri);
  return `${name} is saved as ${title}. Run "Change File Encoding" and reopen it so before you edit it, or its accents will be lost.`;
}
