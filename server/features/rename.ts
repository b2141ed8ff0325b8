import { PrepareRenameRequest, RenameRequest } from "vscode-languageserver";
import { nameToRename, renameAt } from "../../engine/assist";
import { rangeOf } from "../ranges";
import type { Feature } from "../session";
import { workspaceEditOf } from "../workspace-edit";

export const rename: Feature = (session) => {
  session.onCursor(PrepareRenameRequest.type, (cursor) => {
    const name = nameToRename(cursor);
    return name && { range: rangeOf(cursor.file, name.span), placeholder: name.text };
  });
  session.onCursor(RenameRequest.type, (cursor, { newName }) => {
    const changes = renameAt(cursor, newName);
    return changes && workspaceEditOf(session, changes);
  });
  return {
    renameProvider: session.client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  };
};
