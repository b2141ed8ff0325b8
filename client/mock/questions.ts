import * as vscode from "vscode";
import {
  DEFAULT_SCENARIO,
  findScenarioFile,
  MOCK_EXTENSION,
  MOCKS_FOLDER,
} from "../../engine/daylite/mock/scenario-files";
import type { Files } from "../../engine/files";
import { baseName, joinPath } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import { findFile } from "../../engine/wrapper/names";
import { chooseReport, reportOf } from "../preview/choose-report";

export async function reportFor(uri: vscode.Uri | undefined): Promise<string | undefined> {
  return (
    reportOf(uri) ??
    reportOf(vscode.window.activeTextEditor?.document.uri) ??
    chooseReport("for the mock data")
  );
}

/** Asks for a name that none of the report's scenarios has, and answers the path of its file. */
export async function askNewScenario(
  files: Files,
  folder: string,
  title: string,
): Promise<string | undefined> {
  const isTaken = (name: string): boolean => findScenarioFile(files, folder, name) !== undefined;
  const name = await vscode.window.showInputBox({
    title,
    prompt: `Name the scenario. The one called "${DEFAULT_SCENARIO}" is used unless another is picked.`,
    value: isTaken(DEFAULT_SCENARIO) ? "" : DEFAULT_SCENARIO,
    validateInput: (text) => {
      if (!/^[^.\s/\\:*?"<>|][^/\\:*?"<>|]*$/.test(text.trim()))
        return 'Give a name that a file can have: no / \\ : * ? " < > |';
      return isTaken(text.trim()) ? "The report has a scenario of this name." : undefined;
    },
  });
  const mocks = findFile(files, folder, MOCKS_FOLDER)?.path ?? joinPath(folder, MOCKS_FOLDER);
  return name === undefined ? undefined : joinPath(mocks, name.trim() + MOCK_EXTENSION);
}

export function describeInputError({ message, place: { file, span } }: InputError): string {
  return `${baseName(file.path)}, line ${file.positionAt(span.start).line + 1}: ${message}`;
}

/** A notification turns `[text](address)` into a link, and a file's text must not make one. */
export function inert(text: string): string {
  return text.replaceAll("](", "] (");
}

export async function showingInputErrors(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    void vscode.window.showErrorMessage(inert(describeInputError(error)));
  }
}
