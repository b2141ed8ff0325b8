import * as vscode from "vscode";
import { type ChosenScript, type NoScript, scriptAt } from "../../engine/console/script-at";
import { baseName } from "../../engine/paths";
import { BRACES, BRACKETS } from "../../engine/template/delimiters";
import { wrapperOf } from "../../engine/wrapper/names";
import type { Submission } from "../../preview/console/run-history";
import type { Situation } from "../../preview/render/job";
import { workbenchOf } from "../preview";
import { pathOf } from "../preview/places";
import { previewSetting, runSettings } from "../preview/settings";

export interface ActiveScript extends ChosenScript {
  readonly document: vscode.TextDocument;
}

const PAGE_DELIMITERS = new Map([
  ["daylite-report", BRACKETS],
  ["daylite-report-braces", BRACES],
]);

const ADVICE: Record<NoScript | "no editor", string> = {
  "no editor": "Open a .fscript file or a report's page first.",
  none: "Put the cursor in an fscript tag, or select some F-Script.",
  built: "This script has tags inside it, so only its page can run it whole. Select a part that has none.",
};

/** The selection or the script at the cursor. If there is neither, the author is told. */
export function activeScript(): ActiveScript | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return void vscode.window.showInformationMessage(ADVICE["no editor"]);
  const { document, selection } = editor;
  const span = { start: document.offsetAt(selection.start), end: document.offsetAt(selection.end) };
  const chosen = scriptAt(document.getText(), span, PAGE_DELIMITERS.get(document.languageId));
  if (typeof chosen === "string") return void vscode.window.showInformationMessage(ADVICE[chosen]);
  return { ...chosen, document };
}

/** A document that is no file, such as an untitled one, goes by its name. */
export function scriptPathOf({ uri }: vscode.TextDocument): string {
  return pathOf(uri) ?? `/${baseName(uri.path)}`;
}

/**
 * What a script runs against: the data as its report's preview has it, or else as a new preview would.
 * A script in no report follows the preview that was used last.
 */
export function settingOf(
  document: vscode.TextDocument,
): Pick<Submission, "path" | "situation" | "arguments"> {
  const path = scriptPathOf(document);
  const folder = wrapperOf(path);
  const shown = workbenchOf(folder);
  const situation = shown?.preview.runs.situation ?? freshSituation(folder ?? path, document.uri);
  const buffers = new Map([...situation.buffers, [path, document.getText()]]);
  return { path, situation: { ...situation, buffers }, arguments: new Map(shown?.visited) };
}

/** A script in no report stands for its own `folder`, under which no mock file is found. */
function freshSituation(folder: string, scope: vscode.Uri): Situation {
  const scenario = previewSetting("scenario", scope);
  const unsaved = vscode.workspace.textDocuments
    .filter((document) => document.isDirty && wrapperOf(scriptPathOf(document)) === folder)
    .map((document) => [scriptPathOf(document), document.getText()] as const);
  return {
    folder,
    buffers: new Map(unsaved),
    data: typeof scenario === "string" && scenario !== "" ? scenario : undefined,
    writes: [],
    picked: undefined,
    settings: runSettings(scope),
  };
}
