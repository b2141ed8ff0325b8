import * as vscode from "vscode";
import { type Imported, importRecords, type ImportRequest } from "../../engine/daylite/import/import";
import { readExport } from "../../engine/daylite/import/source";
import { AmbiguityError } from "../../engine/daylite/import/values";
import { scenarioFiles } from "../../engine/daylite/mock/scenario-files";
import { readWrapperMocks } from "../../engine/daylite/mock/wrapper-mocks";
import type { Files } from "../../engine/files";
import { isWrapperName } from "../../engine/wrapper/names";
import { rewriteText, writeWhole } from "../../platform/write";
import { pathOf } from "../preview/places";
import { editorFiles, unsavedDocument } from "./editor-files";
import { askNewScenario, inert, reportFor, showingInputErrors } from "./questions";

const title = "Import Mock Data";

const SPELLINGS = new Map([
  ["dmy", "Day first"],
  ["mdy", "Month first"],
  ["point", "Decimal point"],
  ["comma", "Decimal comma"],
]);

/** @param uri The export, or the report to import into. */
export function importMockData(uri: vscode.Uri | undefined): Promise<void> {
  return showingInputErrors(async () => {
    const request = await askRequest(editorFiles(), uri);
    const imported = request && (await importAsking(request));
    if (!request || !imported) return;
    await save(request.out, imported);
    await vscode.window.showTextDocument(vscode.Uri.file(request.out));
    void vscode.window.showInformationMessage(inert(imported.summary.join(" ")));
  });
}

async function askRequest(files: Files, uri: vscode.Uri | undefined): Promise<ImportRequest | undefined> {
  const folder = await reportFor(uri);
  if (folder === undefined) return undefined;
  const path = uri && !isWrapperName(uri.path) ? pathOf(uri) : await askExport();
  if (path === undefined) return undefined;
  const source = readExport(files, path);
  const entity = await askEntity(files, folder);
  const out = entity && (await askMockFile(files, folder));
  const anonymize = out ? await askAnonymize() : undefined;
  return entity && out && anonymize !== undefined ? { files, source, entity, out, anonymize } : undefined;
}

async function askExport(): Promise<string | undefined> {
  const filters = { "CSV or tab-separated": ["csv", "tsv", "tab", "txt"], "All files": ["*"] };
  const [chosen] = (await vscode.window.showOpenDialog({ title, openLabel: "Import", filters })) ?? [];
  return chosen && pathOf(chosen);
}

async function askEntity(files: Files, folder: string): Promise<string | undefined> {
  const items = [...readWrapperMocks(files, folder).model.values()]
    .filter(({ joins }) => !joins)
    .map(({ name, doc }) => ({ label: name, description: doc }));
  return (
    await vscode.window.showQuickPick(items, {
      title,
      placeHolder: "What is each row?",
      matchOnDescription: true,
    })
  )?.label;
}

async function askMockFile(files: Files, folder: string): Promise<string | undefined> {
  const existing = [...scenarioFiles(files, folder)].map(([label, path]) => ({ label, path }));
  const fresh = { label: "$(add) A new scenario", path: undefined };
  const placeHolder = "Add the records to which scenario?";
  const chosen =
    existing.length > 0
      ? await vscode.window.showQuickPick([...existing, fresh], { title, placeHolder })
      : fresh;
  return chosen && (chosen.path ?? askNewScenario(files, folder, title));
}

async function askAnonymize(): Promise<boolean | undefined> {
  const items = [
    { label: "Anonymize", description: "Replace names, addresses and free text", anonymize: true },
    { label: "Keep the real details", anonymize: false },
  ];
  return (await vscode.window.showQuickPick(items, { title, placeHolder: "Personal details" }))?.anonymize;
}

async function importAsking(request: ImportRequest): Promise<Imported | undefined> {
  try {
    return importRecords(request);
  } catch (error) {
    if (!(error instanceof AmbiguityError)) throw error;
    const items = [...error.readings].map(([choice, reading]) => ({
      label: SPELLINGS.get(choice) ?? choice,
      description: String(reading),
      choice,
    }));
    const chosen = await vscode.window.showQuickPick(items, { title, placeHolder: error.message });
    return chosen && importAsking({ ...request, [error.option]: chosen.choice });
  }
}

/** A file with unsaved changes gets the records in its editor, and stays unsaved. */
async function save(path: string, { text, before }: Imported): Promise<void> {
  const document = unsavedDocument(path);
  if (!document) return before ? rewriteText(before, text) : writeWhole(path, text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}
