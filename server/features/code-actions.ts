import { type CodeAction, CodeActionKind, CodeActionRequest } from "vscode-languageserver";
import { applySafeFixes, type Diagnostic, type Report, suppressionFix } from "../../engine/analysis";
import { diagnosticOf } from "../diagnostic";
import { spanOf } from "../ranges";
import type { Feature, Session } from "../session";
import { canCreateFiles, workspaceEditOf } from "../workspace-edit";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.dlreport`;

export const codeActions: Feature = (session) => {
  session.onFile(CodeActionRequest.type, ({ report, file }, { range, context }) => {
    const problems = session.workspace.project.problems(file.path);
    const { start, end } = spanOf(file, range);
    const here = problems.filter(({ span }) => span.start <= end && start <= span.end);
    const wants = (kind: string): boolean =>
      (context.only ?? [CodeActionKind.QuickFix]).some((only) => `${kind}.`.startsWith(`${only}.`));
    return [
      ...(wants(CodeActionKind.QuickFix) ? quickFixes(session, report, here) : []),
      ...(wants(FIX_ALL) ? fixAll(session, problems) : []),
    ];
  });
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } };
};

/** Mends come before the ways to silence a problem. */
function quickFixes(session: Session, report: Report, problems: readonly Diagnostic[]): CodeAction[] {
  const mends = problems.flatMap((problem) => problem.fixes.map((fix) => ({ problem, fix })));
  const silencers = problems.map((problem) => ({ problem, fix: suppressionFix(report, problem) }));
  return [...mends, ...silencers].flatMap(({ problem, fix }) => {
    if (!fix || (fix.creates.length > 0 && !canCreateFiles(session))) return [];
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(session, problem)],
      isPreferred: fix.isSafe,
      edit: workspaceEditOf(session, fix.changes, fix.creates),
    };
  });
}

function fixAll(session: Session, problems: readonly Diagnostic[]): CodeAction[] {
  const fixed = applySafeFixes(problems);
  if (!fixed) return [];
  const { file, text } = fixed;
  const edit = workspaceEditOf(session, [
    { file, edits: [{ span: { start: 0, end: file.text.length }, text }] },
  ]);
  return [{ title: "Apply all safe fixes", kind: FIX_ALL, edit }];
}
