import * as vscode from "vscode";
import type { RunProblem } from "../../preview/render/job";
import { rangeOf } from "./places";

/** Lists in Problems what only running a report could find. */
export class RunProblems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("dayliteReport.preview");
  private shown = "[]";

  show(problems: readonly RunProblem[]): void {
    // Two previews of one page find the same things.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    const all = `[${[...distinct.keys()].join()}]`;
    if (all === this.shown) return;
    this.shown = all;
    this.collection.clear();
    this.collection.set(
      [...distinct.values()].map((each) => [vscode.Uri.file(each.link.path), [diagnostic(each)]]),
    );
  }

  dispose(): void {
    this.collection.dispose();
  }
}

function diagnostic({ link, message, severity, code }: RunProblem): vscode.Diagnostic {
  const { Error, Warning } = vscode.DiagnosticSeverity;
  // What the preview lacks may well work in Daylite.
  const isError = severity === "error" && code !== "preview-gap";
  const made = new vscode.Diagnostic(rangeOf(link), message, isError ? Error : Warning);
  made.source = "Report Preview";
  made.code = code;
  return made;
}
