import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import {
  AUTO_INSERT_REQUEST,
  AUTO_INSERT_TRIGGERS,
  type AutoInsertParams,
  SETTINGS_SECTION,
} from "../../server/protocol";
import { PAGE_LANGUAGES } from "./page-language";

/** Inserts a block's or an element's end tag as its opening tag is typed. LSP cannot leave the cursor between them. */
export function insertAsYouType(client: LanguageClient): vscode.Disposable {
  return vscode.workspace.onDidChangeTextDocument(async (event) => {
    const { document } = event;
    const editor = vscode.window.activeTextEditor;
    const keystroke = keystrokeIn(event);
    if (!keystroke || editor?.document !== document || !PAGE_LANGUAGES.includes(document.languageId)) return;
    if (!vscode.workspace.getConfiguration(SETTINGS_SECTION, document).get("autoCloseTags", true)) return;

    const { version } = document;
    // The library hears of this change too, and must do so before the request overtakes it.
    await new Promise((resolve) => setTimeout(resolve));
    if (!client.isRunning() || document.version !== version) return;
    const params: AutoInsertParams = { textDocument: { uri: document.uri.toString() }, ...keystroke };
    const snippet = await client.sendRequest<string | null>(AUTO_INSERT_REQUEST, params);
    if (snippet && document.version === version) {
      await editor.insertSnippet(new vscode.SnippetString(snippet), keystroke.position);
    }
  });
}

function keystrokeIn({
  contentChanges,
  reason,
}: vscode.TextDocumentChangeEvent): { typed: string; position: vscode.Position } | undefined {
  const [change, ...others] = contentChanges;
  const isUndoOrRedo = reason !== undefined;
  if (!change || others.length > 0 || isUndoOrRedo || !AUTO_INSERT_TRIGGERS.includes(change.text)) {
    return undefined;
  }
  return { typed: change.text, position: change.range.start.translate(0, 1) };
}
