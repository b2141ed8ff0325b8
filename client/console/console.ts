import * as vscode from "vscode";
import { asDayliteScript } from "../../engine/console/daylite-script";
import { scriptAt } from "../../engine/console/script-at";
import { baseName } from "../../engine/paths";
import { BRACES, BRACKETS } from "../../engine/template/delimiters";
import { wrapperOf } from "../../engine/wrapper/names";
import { enginePath } from "../../platform/paths";
import { RunHistory, type Submission } from "../../preview/console/run-history";
import type { Situation } from "../../preview/render/job";
import { previewOf } from "../preview";
import { pathOf } from "../preview/places";
import { previewSetting, runSettings } from "../preview/settings";
import { ResultPane } from "./result-pane";

type Script = Omit<Submission, "inputs">;

const PAGE_DELIMITERS = new Map([
  ["daylite-report", BRACKETS],
  ["daylite-report-braces", BRACES],
]);

/** The commands that take a script from the active editor. */
export class Console {
  readonly pane: ResultPane;
  private readonly history: RunHistory;

  constructor(context: vscode.ExtensionContext) {
    const dist = vscode.Uri.joinPath(context.extensionUri, "dist");
    this.history = new RunHistory(dist.fsPath, () => this.pane.update());
    this.pane = new ResultPane(this.history, dist);
    context.subscriptions.push({ dispose: () => void this.clear() });
  }

  async run(): Promise<void> {
    const script = isTrusted() && activeScript();
    if (script) await this.submit(script, new Map());
  }

  async runWithFiles(): Promise<void> {
    const script = isTrusted() && activeScript();
    const copies = script && (await pickFiles());
    if (script && copies) await this.submit(script, copies);
  }

  async copyAsDayliteScript(): Promise<void> {
    const script = activeScript();
    if (!script) return;
    await vscode.env.clipboard.writeText(
      asDayliteScript(script.text.slice(script.span.start, script.span.end).trim()),
    );
    vscode.window.setStatusBarMessage(
      "Copied. Paste it into Script Editor on a Mac that runs Daylite.",
      5000,
    );
  }

  clear(): Promise<void> {
    return this.history.clear();
  }

  private async submit(script: Script, copies: ReadonlyMap<string, string>): Promise<void> {
    await Promise.all([
      this.history.run({ ...script, inputs: { copies, originals: new Map() } }),
      this.pane.show(),
    ]);
  }
}

function isTrusted(): boolean {
  if (!vscode.workspace.isTrusted)
    void vscode.window.showWarningMessage("Running F-Script needs a trusted workspace.");
  return vscode.workspace.isTrusted;
}

function activeScript(): Script | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor)
    return void vscode.window.showInformationMessage("Open a .fscript file or a report's page first.");
  const { document, selection } = editor;
  const [text, delimiters] = [document.getText(), PAGE_DELIMITERS.get(document.languageId)];
  const chosen = scriptAt(
    text,
    { start: document.offsetAt(selection.start), end: document.offsetAt(selection.end) },
    delimiters,
  );
  if (!chosen)
    return void vscode.window.showInformationMessage(
      "Put the cursor in an fscript tag, or select some F-Script.",
    );
  const path = pathOf(document.uri) ?? `/${baseName(document.uri.path)}`;
  // A script that lies in no report has no mock files: nothing is found under its own path.
  const situation = situationIn(wrapperOf(path) ?? path, document.uri);
  return {
    ...chosen,
    path,
    text,
    isPage: delimiters !== undefined,
    situation: { ...situation, buffers: new Map([...situation.buffers, [path, text]]) },
  };
}

/** The data as the report's open preview has it, or else as a new preview would. */
function situationIn(folder: string, scope: vscode.Uri): Situation {
  const shown = previewOf(folder)?.runs.situation;
  if (shown) return shown;
  const scenario = previewSetting("scenario", scope);
  const unsaved = vscode.workspace.textDocuments.flatMap((document) => {
    const path = pathOf(document.uri);
    return path !== undefined && document.isDirty && wrapperOf(path) === folder
      ? [[path, document.getText()] as const]
      : [];
  });
  const data = typeof scenario === "string" && scenario !== "" ? scenario : undefined;
  return {
    folder,
    buffers: new Map(unsaved),
    data,
    writes: [],
    picked: undefined,
    settings: runSettings(scope),
  };
}

/** Each file's path, by the variable that is to hold the path of its copy. */
async function pickFiles(): Promise<Map<string, string> | undefined> {
  const uris = await vscode.window.showOpenDialog({ canSelectMany: true, title: "Files for the script" });
  const copies = new Map<string, string>();
  for (const [index, uri] of uris?.entries() ?? []) {
    const name = await vscode.window.showInputBox({
      prompt: `The variable that holds the path of ${baseName(uri.path)}`,
      value: index === 0 ? "input" : `input${index + 1}`,
      validateInput: (typed) =>
        copies.has(typed)
          ? "Another file has this name."
          : /^[A-Za-z_]\w*$/.test(typed)
            ? undefined
            : "Use letters, digits and _, and start with a letter.",
    });
    if (name === undefined) return undefined;
    copies.set(name, enginePath(uri.fsPath));
  }
  return uris && copies;
}
