import {
  DidChangeWorkspaceFoldersNotification,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Feature } from "../session";

/** Keeps the workspace as the editor has it. */
export const synchronization: Feature = ({ connection, workspace }) => {
  const documents = new TextDocuments({
    create: TextDocument.create,
    update(document, changes, version): TextDocument {
      workspace.isTyping = /^\S$/.test(changes.at(-1)?.text ?? "");
      return TextDocument.update(document, changes, version);
    },
  });
  documents.onDidChangeContent(({ document }) => workspace.edit(document));
  documents.onDidClose(({ document }) => workspace.close(document.uri));
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) workspace.changed(workspace.pathOf(uri));
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    // Some editors send none, expecting to be asked. The settings that they started with then stand.
    if (settings) workspace.configure(settings);
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    for (const { uri } of event.removed) workspace.roots.delete(workspace.pathOf(uri));
    for (const { uri } of event.added) workspace.roots.add(workspace.pathOf(uri));
  });
  connection.onShutdown(() => workspace.dispose());

  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
};
