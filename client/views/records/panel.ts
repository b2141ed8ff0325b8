import * as vscode from "vscode";
import { recordTable } from "../../../engine/daylite/record-table";
import {
  loadScenario,
  type Scenario,
  scenarioNames,
  UnknownScenarioError,
} from "../../../engine/daylite/scenario";
import { InputError } from "../../../engine/text/problem";
import { panelDocument } from "../../../preview/panel/panel-document";
import { describeInputError } from "../../mock/questions";
import { previewSetting } from "../../preview/settings";
import type { Workspace } from "../workspace";
import type { Answer, FromPage, Question } from "./messages";

/** The one table of mock records. It shows them as the scenario's files have them, without a preview's changes. */
export class RecordsPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private entity = "";
  private folder: string | undefined;
  private question: Question = { qualifier: "" };
  private loaded: { readonly name: string; readonly scenario: Scenario } | undefined;
  private readonly listener: vscode.Disposable;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly workspace: Workspace,
  ) {
    this.listener = workspace.onDidChange((paths) => {
      if (!paths.some((path) => /\.jsonc?$|\/mocks$/i.test(path))) return;
      this.loaded = undefined;
      this.answer();
    });
  }

  show(entity: string, folder: string | undefined): void {
    const isSameReport = folder === this.folder;
    if (!isSameReport) this.loaded = undefined;
    this.question = { qualifier: "", scenario: isSameReport ? this.question.scenario : undefined };
    [this.entity, this.folder] = [entity, folder];
    this.panel ??= this.open();
    this.panel.title = `${entity} Records`;
    this.panel.reveal();
    this.answer();
  }

  dispose(): void {
    this.listener.dispose();
    this.panel?.dispose();
  }

  private open(): vscode.WebviewPanel {
    const builtFiles = vscode.Uri.joinPath(this.extension, "dist", "browser");
    const options = { enableScripts: true, enableFindWidget: true, localResourceRoots: [builtFiles] };
    const panel = vscode.window.createWebviewPanel(
      "dayliteReport.records",
      "",
      vscode.ViewColumn.Beside,
      options,
    );
    const { webview } = panel;
    const sources = { own: webview.cspSource, frame: "'none'" };
    webview.html = panelDocument(webview.asWebviewUri(builtFiles).toString(), sources, {
      name: "records",
      title: "Mock Records",
    });
    // Only our own script runs in this page, and no report.
    webview.onDidReceiveMessage((message: FromPage) => {
      if (message.kind === "ask") this.question = message.question;
      this.answer();
    });
    panel.onDidDispose(() => (this.panel = this.loaded = undefined));
    return panel;
  }

  private answer(): void {
    if (!this.panel) return;
    const { entity, question, folder } = this;
    const scenarios = scenarioNames(this.workspace.files, folder);
    const preferred = [
      question.scenario,
      previewSetting("scenario", folder === undefined ? undefined : vscode.Uri.file(folder)),
    ];
    const scenario =
      preferred.flatMap((wanted) => scenarios.filter((name) => name === wanted))[0] ??
      scenarios[0] ??
      "sample";
    const answer: Answer = { ...question, entity, scenario, scenarios, table: this.table(scenario) };
    void this.panel.webview.postMessage(answer);
  }

  private table(name: string): Answer["table"] {
    try {
      if (this.loaded?.name !== name) {
        this.loaded = {
          name,
          scenario: loadScenario({ files: this.workspace.files, wrapperFolder: this.folder, data: name }),
        };
      }
      return recordTable(this.loaded.scenario.database, { ...this.question, entity: this.entity });
    } catch (error) {
      if (error instanceof InputError) return { problem: describeInputError(error) };
      if (error instanceof UnknownScenarioError) return { problem: error.message };
      throw error;
    }
  }
}
