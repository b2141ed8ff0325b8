import type { Diagnostic } from "../../engine/analysis";
import { displayPath, printProblem } from "../problems";
import { regionOf } from "./region";
import { asSarif } from "./sarif";

export const PRINTERS = {
  text(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) printProblem(diagnostic, process.stdout);
    if (process.stdout.isTTY) console.log(summaryOf(diagnostics));
  },
  json: (diagnostics: readonly Diagnostic[]): void => printJson(diagnostics.map(asJson)),
  sarif: (diagnostics: readonly Diagnostic[]): void => printJson(asSarif(diagnostics)),
};

function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

function asJson({ file, span, severity, code, message }: Diagnostic): object {
  const { startLine: line, startColumn: column, endLine, endColumn } = regionOf(file, span);
  return { file: displayPath(file.path), line, column, endLine, endColumn, severity, code, message };
}

function summaryOf(diagnostics: readonly Diagnostic[]): string {
  const counts = (["error", "warning", "info", "hint"] as const).flatMap((severity) => {
    const count = diagnostics.filter((each) => each.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  const fixable = diagnostics.filter(({ fixes }) => fixes.some(({ isSafe }) => isSafe)).length;
  return `${counts.join(", ") || "No problems"}.${fixable > 0 ? ` --fix would mend ${fixable}.` : ""}`;
}
