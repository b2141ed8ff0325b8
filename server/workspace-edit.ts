import type { CreateFile, TextDocumentEdit, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { FileEdits, Fix } from "../engine/analysis";
import { textEditOf } from "./ranges";
import type { Session } from "./session";

const FILE_START = { line: 0, character: 0 };

export function canCreateFiles({ client }: Session): boolean {
  return client.workspace?.workspaceEdit?.resourceOperations?.includes("create") ?? false;
}

/** Uses the plain form, which every editor takes, unless files must be made. */
export function workspaceEditOf(
  { workspace }: Session,
  changes: readonly FileEdits[],
  creates: Fix["creates"] = [],
): WorkspaceEdit {
  const edits = changes.map(({ file, edits }): [string, TextEdit[]] => [
    workspace.uriOf(file.path),
    edits.map((edit) => textEditOf(file, edit)),
  ]);
  if (creates.length === 0) return { changes: Object.fromEntries(edits) };
  const created = creates.flatMap(({ path, text }): [CreateFile, TextDocumentEdit] => {
    const uri = workspace.uriOf(path);
    const content = { range: { start: FILE_START, end: FILE_START }, newText: text };
    return [{ kind: "create", uri }, documentEdit([uri, [content]])];
  });
  return { documentChanges: [...created, ...edits.map(documentEdit)] };
}

function documentEdit([uri, edits]: [string, TextEdit[]]): TextDocumentEdit {
  return { textDocument: { uri, version: null }, edits };
}
