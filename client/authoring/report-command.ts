import * as vscode from "vscode";
import { baseName } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import type { Place } from "../../engine/text/source-file";
import { linkTo } from "../../preview/inspection/source-link";
import { chooseReport, reportOf } from "../preview/choose-report";
import { rangeOf } from "../preview/places";

/** A command whose refusals are shown as messages. */
export function registerCommand(name: string, run: (subject: unknown) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(`dayliteReport.${name}`, async (subject: unknown) => {
    try {
      await run(subject);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      void showProblem({ ...error.place, message: error.message });
    }
  });
}

/**
 * A command for the report that a menu was opened on, or else the active editor's, or else the one that the
 * author picks. These work on the disk, so the report's open files are saved first.
 */
export function registerReportCommand(
  name: string,
  purpose: string,
  run: (folder: string) => Promise<void>,
): vscode.Disposable {
  return registerCommand(name, async (subject) => {
    const folder =
      reportOf(uriOf(subject) ?? vscode.window.activeTextEditor?.document.uri) ??
      (await chooseReport(purpose));
    if (folder !== undefined && (await saveReport(folder))) await run(folder);
  });
}

/** False if a file could not be saved, which VS Code will have said. */
export async function saveReport(folder: string): Promise<boolean> {
  const unsaved = vscode.workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && reportOf(uri) === folder,
  );
  // VS Code saves too as a test run starts, and its save cancels our first.
  const saved = await Promise.all(unsaved.map(async (each) => (await each.save()) || each.save()));
  return saved.every(Boolean);
}

export function locationOf(place: Place): vscode.Location {
  return new vscode.Location(vscode.Uri.file(place.file.path), rangeOf(linkTo(place)));
}

/** Shows a problem with a way to its place, and gives which of `choices` the author took, if any. */
export async function showProblem(
  problem: Place & { message: string },
  lead = "",
  ...choices: string[]
): Promise<string | undefined> {
  const { uri, range } = locationOf(problem);
  const hasPlace = problem.file.text !== "";
  const where = hasPlace
    ? `${baseName(problem.file.path)}:${range.start.line + 1}`
    : vscode.workspace.asRelativePath(uri);
  const show = "Show";
  const choice = await vscode.window.showErrorMessage(
    plain(`${lead} ${where}: ${problem.message}`.trim()),
    ...(hasPlace ? [show] : []),
    ...choices,
  );
  if (choice !== show) return choice;
  await vscode.window.showTextDocument(uri, { selection: range });
  return undefined;
}

/** A notification would make a link of `[text](command:…)`, though it came from a report or a file's name. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** The explorer hands over a file, and the Reports view one of its rows. */
function uriOf(subject: unknown): vscode.Uri | undefined {
  const uri =
    typeof subject === "object" && subject && "resourceUri" in subject ? subject.resourceUri : subject;
  return uri instanceof vscode.Uri ? uri : undefined;
}
