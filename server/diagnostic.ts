import { type Diagnostic as LspDiagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { Diagnostic } from "../engine/analysis";
import type { Severity } from "../engine/text/problem";
import { rangeOf } from "./ranges";
import type { Session } from "./session";

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function diagnosticOf({ workspace }: Session, problem: Diagnostic): LspDiagnostic {
  const { file, span, code, message, related } = problem;
  return {
    range: rangeOf(file, span),
    severity: SEVERITIES[problem.severity],
    source: "dlreport",
    code,
    message,
    tags: problem.isUnnecessary ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related?.map((other) => ({
      location: workspace.locationOf({ file, span: other.span }),
      message: other.message,
    })),
  };
}
