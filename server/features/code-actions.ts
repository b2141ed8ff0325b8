import { type CodeAction, CodeActionKind, CodeActionRequest } from "vscode-languageserver";
import type { Diagnostic, Fix } from "../../engine/analysis";
import { diagnosticOf } from "../diagnostic";
import { spanOf } from "../ranges";
import type { Feature, Session } from "../session";
import { canCreateFiles, workspaceEditOf } from "../workspace-edit";

export const codeActions: Feature = (session) => {
  session.onFile(CodeActionRequest.type, ({ file }, { range, context }) => {
    if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
    const { start, end } = spanOf(file, range);
    return session.workspace.project
      .problems(file.path)
      .filter(({ span }) => span.start <= end && start <= span.end)
      .flatMap((problem) =>
        problem.fixes
          .filter(({ creates }) => creates.length === 0 || canCreateFiles(session))
          .map((fix) => quickFix(session, problem, fix)),
      );
  });
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
};

function quickFix(session: Session, problem: Diagnostic, fix: Fix): CodeAction {
  return {
    title: fix.title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(session, problem)],
    isPreferred: fix.isSafe,
    edit: workspaceEditOf(session, fix.changes, fix.creates),
  };
}
