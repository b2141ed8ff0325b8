import { WillRenameFilesRequest } from "vscode-languageserver";
import { followMoves } from "../../engine/assist";
import type { Feature } from "../session";
import { workspaceEditOf } from "../workspace-edit";

const IN_REPORT = { scheme: "file", pattern: { glob: "**/*.dl4wreport/**", options: { ignoreCase: true } } };

export const fileMoves: Feature = (session) => {
  const { workspace } = session;
  session.onRequest(WillRenameFilesRequest.type, ({ files }) => {
    const moves = files.map((file) => ({
      from: workspace.pathOf(file.oldUri),
      to: workspace.pathOf(file.newUri),
    }));
    const changes = followMoves(workspace.project, moves);
    return changes.length > 0 ? workspaceEditOf(session, changes) : undefined;
  });
  return { workspace: { fileOperations: { willRename: { filters: [IN_REPORT] } } } };
};
