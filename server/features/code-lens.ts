import { CodeLensRequest, Range } from "vscode-languageserver";
import { PREVIEW_COMMAND } from "../protocol";
import type { Feature } from "../session";

export const codeLens: Feature = (session) => {
  session.onFile(CodeLensRequest.type, ({ report, file }, { textDocument }) => {
    const [action] = report.actionsOf(file.path);
    if (!action) return [];
    const title = `Preview action "${action.name.text}"`;
    const command = { title, command: PREVIEW_COMMAND, arguments: [textDocument.uri] };
    return [{ range: Range.create(0, 0, 0, 0), command }];
  });
  return { codeLensProvider: {} };
};
