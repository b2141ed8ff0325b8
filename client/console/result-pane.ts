import * as vscode from "vscode";
import { baseName, relativeTo } from "../../engine/paths";
import { wrapperOf } from "../../engine/wrapper/names";
import { fromPane, type FromPane, type ToPane, type ViewRequest } from "../../preview/console/protocol";
import type { RunHistory } from "../../preview/console/run-history";
import type { SourceLink } from "../../preview/inspection/source-link";
import { panelDocument } from "../../preview/panel/panel-document";
import { rangeOf, revealSource } from "../preview/places";
import { scriptPathOf } from "./active-script";

const EXTENSIONS: Record<ViewRequest["view"], string> = {
  print: "txt",
  text: "txt",
  outline: "txt",
  table: "tsv",
  json: "json",
  yaml: "yaml",
  plist: "plist",
  xml: "xml",
};

/** The console's view in the bottom panel. */
export class ResultPane {
  private view: vscode.WebviewView | undefined;

  constructor(
    private readonly history: RunHistory,
    private readonly dist: vscode.Uri,
  ) {}

  /** Leaves the cursor in the editor. */
  async show(): Promise<void> {
    if (this.view) return this.view.show(true);
    await vscode.commands.executeCommand("setContext", "dayliteReport.consoleUsed", true);
    await vscode.commands.executeCommand("dayliteReport.console.focus", { preserveFocus: true });
  }

  attach(view: vscode.WebviewView): void {
    const { webview } = (this.view = view);
    const builtFiles = vscode.Uri.joinPath(this.dist, "browser");
    webview.options = { enableScripts: true, localResourceRoots: [builtFiles] };
    webview.html = panelDocument(
      webview.asWebviewUri(builtFiles).toString(),
      { own: webview.cspSource, frame: "'none'" },
      { name: "console", title: "F-Script Console" },
    );
    webview.onDidReceiveMessage((message: unknown) => {
      if (fromPane(message))
        this.receive(message).catch((error: unknown) =>
          vscode.window.showErrorMessage(error instanceof Error ? error.message : String(error)),
        );
    });
    view.onDidDispose(() => (this.view = undefined));
  }

  update(): void {
    this.send({ kind: "history", runs: this.history.entries });
  }

  private send(message: ToPane): void {
    void this.view?.webview.postMessage(message);
  }

  private async receive(message: FromPane): Promise<void> {
    const run = "run" in message ? this.history.entries.find(({ id }) => id === message.run) : undefined;
    switch (message.kind) {
      case "ready":
        return this.update();
      case "stop":
        return this.history.stop();
      case "ask":
        return this.send({
          kind: "answer",
          question: message.question,
          view: await this.history.view(message.request),
        });
      case "copy":
        await vscode.env.clipboard.writeText(await this.textOf(message.request));
        return void vscode.window.setStatusBarMessage("Copied the result.", 3000);
      case "save": {
        const text = await this.textOf(message.request);
        return saveAs(`result.${EXTENSIONS[message.request.view]}`, new TextEncoder().encode(text));
      }
      case "saveFile": {
        const path = run?.report?.files[message.index];
        return path === undefined
          ? undefined
          : saveAs(baseName(path), await vscode.workspace.fs.readFile(vscode.Uri.file(path)));
      }
      case "reveal":
        return run && reveal(message.link, run.link.path);
    }
  }

  private async textOf(request: ViewRequest): Promise<string> {
    const text = await this.history.text(request);
    if (text === undefined) throw new Error("This result is no longer kept. Run the script again.");
    return text;
  }
}

async function saveAs(name: string, bytes: Uint8Array): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const target = await vscode.window.showSaveDialog({
    defaultUri: folder ? vscode.Uri.joinPath(folder, name) : vscode.Uri.file(name),
  });
  if (target) await vscode.workspace.fs.writeFile(target, bytes);
}

/** Goes only to the script itself, or to a file of its report. */
async function reveal(link: SourceLink, scriptPath: string): Promise<void> {
  const untitled = vscode.workspace.textDocuments.find(
    (document) => document.isUntitled && scriptPathOf(document) === link.path,
  );
  if (untitled) return void (await vscode.window.showTextDocument(untitled, { selection: rangeOf(link) }));
  const folder = wrapperOf(scriptPath);
  const inReport = folder !== undefined && relativeTo(folder, link.path)?.split("/").includes("..") === false;
  if (link.path === scriptPath || inReport) await revealSource(link, undefined);
}
