import * as vscode from "vscode";
import { counted } from "../../authoring/counted";
import { EXPORTED_PAGES_PER_ACTION } from "../../authoring/crawl/bounds";
import { runOnce } from "../../authoring/worker";
import { scenarioNames } from "../../engine/daylite/mock/scenario-files";
import { baseName, joinPath, parentOf } from "../../engine/paths";
import type { FileProblem } from "../../engine/text/problem";
import { isPageName, WRAPPER_EXTENSION } from "../../engine/wrapper/names";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import type { CallOptions } from "../../preview/supervision/supervised-worker";
import { runSettings } from "../preview/settings";
import { requireTrust } from "../trust";
import { plain, showProblem } from "./report-command";

const { window, Uri } = vscode;

const EXPORT_KINDS = [
  { label: "One page", detail: "The first page, as one self-contained HTML file", extension: ".html" },
  { label: "Linked pages", detail: "A folder with every page that links lead to", extension: "" },
];

export async function exportReport(folder: string, dist: string): Promise<void> {
  if (!requireTrust("Exporting")) return;
  const title = "Export Report";
  const kind = await window.showQuickPick(EXPORT_KINDS, { title });
  const data =
    kind &&
    (await window.showQuickPick(scenarioNames(diskFiles(), folder), {
      title,
      placeHolder: "The mock data to show",
    }));
  const chosen = kind && data !== undefined ? await askWhere(title, folder, kind.extension) : undefined;
  if (!kind || chosen === undefined) return;

  const out = isPageName(chosen) ? chosen : chosen + kind.extension;
  const request = {
    folder,
    data,
    out,
    arguments: [],
    pagesPerAction: EXPORTED_PAGES_PER_ACTION,
    settings: runSettings(Uri.file(folder)),
  };
  const outcome = await whileWaiting("Exporting", (options) => runOnce(dist, "export", request, options));
  if (outcome.kind === "refused") return void showErrors("Nothing was exported.", outcome.errors);
  const summary = `Exported ${counted(outcome.pageCount, "page")} to ${out}.`;
  void announce(summary, outcome.start, outcome.warnings);
}

export async function packageReport(folder: string, dist: string): Promise<void> {
  const out = await askWhere("Package Report", folder, ".zip");
  if (out === undefined) return;
  const outcome = await runOnce(dist, "package", { folder, out });
  if (outcome.kind === "refused") return void showErrors("Nothing was packaged.", outcome.errors);
  const leftOut = outcome.leftOut.length > 0 ? ` Left out: ${outcome.leftOut.join(", ")}.` : "";
  void announce(`Packaged ${counted(outcome.fileCount, "file")} in ${out}.${leftOut}`, out);
}

export async function installReport(folder: string, dist: string, force = false): Promise<void> {
  const to = vscode.workspace.getConfiguration("dayliteReport", Uri.file(folder)).get("templatesFolder", "");
  const outcome = await runOnce(dist, "install", { folder, to, force });
  if (outcome.kind === "installed") return void window.showInformationMessage(plain(outcome.summary));
  if (outcome.kind === "clash") return void showProblem(outcome.error, "Nothing was installed.");
  if (await showErrors("Nothing was installed.", outcome.errors, "Install Anyway"))
    await installReport(folder, dist, true);
}

async function askWhere(title: string, folder: string, extension: string): Promise<string | undefined> {
  const name = baseName(folder).slice(0, -WRAPPER_EXTENSION.length) + extension;
  const chosen = await window.showSaveDialog({
    title,
    defaultUri: Uri.file(joinPath(parentOf(folder), name)),
  });
  return chosen && enginePath(chosen.fsPath);
}

function whileWaiting<Result>(
  title: string,
  job: (options: CallOptions) => Promise<Result>,
): Thenable<Result> {
  const location = vscode.ProgressLocation.Notification;
  return window.withProgress({ title, location, cancellable: true }, (progress, token) => {
    const stopper = new AbortController();
    token.onCancellationRequested(() => stopper.abort());
    return job({
      signal: stopper.signal,
      onProgress: ({ label }) => progress.report({ message: plain(label) }),
    });
  });
}

async function showErrors(
  lead: string,
  errors: readonly FileProblem[],
  ...choices: string[]
): Promise<string | undefined> {
  const [first] = errors;
  return (
    first && showProblem(first, `${lead} The report has ${counted(errors.length, "error")}.`, ...choices)
  );
}

async function announce(summary: string, file: string, warnings: readonly FileProblem[] = []): Promise<void> {
  // A remote machine has no Finder to show the file in.
  const choices = vscode.env.remoteName === undefined ? ["Reveal"] : [];
  const message = plain(
    [summary, ...warnings.map((warning) => `${baseName(warning.file.path)}: ${warning.message}`)].join(" "),
  );
  const choice = await (warnings.length > 0
    ? window.showWarningMessage(message, ...choices)
    : window.showInformationMessage(message, ...choices));
  if (choice !== undefined) await vscode.commands.executeCommand("revealFileInOS", Uri.file(file));
}
