import * as vscode from "vscode";
import { toggleInPage, toggleInScript, type Toggle } from "../../engine/comments/toggle";
import { BRACES, BRACKETS } from "../../engine/template";
import { SourceFile } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";

/** Takes over Toggle Line Comment's key in reports and scripts, and leaves the plain cases to it. */
export function registerComments(context: vscode.ExtensionContext): void {
  context.subscriptions.push(vscode.commands.registerCommand("dayliteReport.toggleComment", toggleComment));
}

async function toggleComment(): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const { document } = editor;
  const rangeOf = ({ start, end }: Span): vscode.Selection =>
    new vscode.Selection(document.positionAt(start), document.positionAt(end));
  const toggles = editor.selections.map((selection) => toggleAt(document, selection));

  const edits = toggles.flatMap((toggle) => ("edits" in toggle ? [toggle.edits] : []));
  if (edits.length > 0) {
    // Several cursors on one line ask for the same edits.
    const distinct = new Map(edits.map((each) => [each[0]?.span.start, each]));
    await editor.edit((builder) => {
      for (const { span, text } of [...distinct.values()].flat()) {
        // A replacement would select its text.
        if (text === "") builder.delete(rangeOf(span));
        else builder.insert(document.positionAt(span.start), text);
      }
    });
    return;
  }
  editor.selections = toggles.flatMap((toggle) => ("around" in toggle ? rangeOf(toggle.around) : []));
  await vscode.commands.executeCommand("editor.action.commentLine");
}

function toggleAt(document: vscode.TextDocument, { start, end }: vscode.Selection): Toggle {
  const file = new SourceFile(document.uri.path, document.getText());
  const selection = { start: document.offsetAt(start), end: document.offsetAt(end) };
  if (document.languageId === "f-script") return toggleInScript(file, selection);
  return toggleInPage(file, document.languageId === "daylite-report-braces" ? BRACES : BRACKETS, selection);
}
