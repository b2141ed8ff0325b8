// A second extension, installed beside ours, through which tests set the scene and read the result.
// Keys and clicks go through the page; this is for what the page shows only in part, such as a file's text.
import { connect } from "node:net";
import * as vscode from "vscode";
import { createMessageConnection } from "vscode-languageserver/node";

const { commands, languages, window, workspace } = vscode;

function activeEditor() {
  if (!window.activeTextEditor) throw new Error("No text editor is active.");
  return window.activeTextEditor;
}

async function select(start: number, end = start) {
  const editor = activeEditor();
  editor.selection = new vscode.Selection(editor.document.positionAt(start), editor.document.positionAt(end));
  editor.revealRange(editor.selection);
  // Setting a selection gives nothing to wait for, but the window answers in order.
  await commands.executeCommand("noop");
}

const requests = {
  async open(file: string) {
    await window.showTextDocument(vscode.Uri.file(file), {
      viewColumn: vscode.ViewColumn.One,
      preview: false,
    });
  },

  async setText(text: string, cursor: number) {
    const editor = activeEditor();
    const all = editor.document.validateRange(new vscode.Range(0, 0, editor.document.lineCount, 0));
    if (!(await editor.edit((edit) => edit.replace(all, text)))) throw new Error("The edit was refused.");
    await select(cursor);
  },

  select,

  active() {
    const editor = window.activeTextEditor;
    if (!editor) return undefined;
    const { document, selection } = editor;
    return {
      file: document.uri.fsPath,
      language: document.languageId,
      text: document.getText(),
      cursor: document.offsetAt(selection.active),
      line: selection.active.line + 1,
      selected: document.getText(selection),
      isDirty: document.isDirty,
    };
  },

  async problems(file: string) {
    const document = await workspace.openTextDocument(file);
    return languages.getDiagnostics(document.uri).map(({ code, severity, message, range }) => ({
      code: typeof code === "object" ? code.value : code,
      severity: vscode.DiagnosticSeverity[severity].toLowerCase(),
      message,
      underlined: document.getText(range),
    }));
  },

  run(command: string, args: unknown[], wait: boolean): unknown {
    const revived = args.map((arg) =>
      typeof arg === "object" && arg && "$file" in arg ? vscode.Uri.file(String(arg.$file)) : arg,
    );
    const result = commands.executeCommand(command, ...revived);
    return wait ? result : undefined;
  },

  async configure(setting: string, value: unknown) {
    await workspace.getConfiguration().update(setting, value ?? undefined, vscode.ConfigurationTarget.Global);
  },

  isActive: (extension: string) => vscode.extensions.getExtension(extension)?.isActive,
};

export type Requests = typeof requests;

export function activate() {
  const socket = connect(Number(process.env.REMOTE_CONTROL_PORT), "127.0.0.1");
  const connection = createMessageConnection(socket, socket);
  connection.onRequest("call", ({ name, args }: { name: keyof Requests; args: unknown[] }) =>
    Reflect.apply(requests[name], undefined, args),
  );
  connection.listen();
}
