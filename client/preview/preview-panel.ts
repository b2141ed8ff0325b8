import * as vscode from "vscode";
import { actionsOfPage } from "../../engine/wrapper/wrapper";
import { Preview } from "../../preview/host/preview";
import { Workbench } from "../../preview/host/workbench";
import type { SourceLink } from "../../preview/inspection/source-link";
import { panelDocument } from "../../preview/panel/panel-document";
import type { SavePanel } from "../../preview/protocol/panel-messages";
import { pathOf, revealSource } from "./places";
import { previewSetting, runSettings } from "./settings";
import { VIEW_TYPE } from "./view-type";

export interface PanelOwner {
  onUsed(): void;
  onUpdate(): void;
  onClosed(): void;
  viewHtml(workbench: Workbench): void;
}

export interface Subject {
  readonly folder: string;
  /** Its action is shown, unless `action` says which. */
  readonly page?: string;
  readonly action?: string;
}

/** One webview, and the host of the report that it shows. The host ends with it. */
export class PreviewPanel {
  workbench: Workbench | undefined;
  /** The file that the panel last went to or sent the editor to. Its editor becoming active is no news. */
  lastFile: string | undefined;
  private readonly panel: vscode.WebviewPanel;
  private readonly builtFiles: vscode.Uri;
  private turn: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly extension: vscode.Uri,
    public locked: boolean,
    private readonly owner: PanelOwner,
    restored?: vscode.WebviewPanel,
  ) {
    this.builtFiles = vscode.Uri.joinPath(extension, "dist", "browser");
    const options = { enableScripts: true, localResourceRoots: [this.builtFiles] };
    this.panel =
      restored ??
      vscode.window.createWebviewPanel(
        VIEW_TYPE,
        "Report Preview",
        { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
        // A report's page has state of its own, such as a half-filled form, which hiding the panel must not lose.
        { ...options, retainContextWhenHidden: true },
      );
    // An update may have moved the extension's files since a restored panel was made.
    if (restored) restored.webview.options = options;
    this.panel.iconPath = vscode.Uri.joinPath(extension, "media", "page.svg");
    this.panel.webview.onDidReceiveMessage((message: unknown) => this.workbench?.receive(message));
    this.panel.onDidChangeViewState(({ webviewPanel }) => webviewPanel.active && owner.onUsed());
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      this.stopHost();
      owner.onClosed();
    });
  }

  get folder(): string | undefined {
    return this.workbench?.preview.sources.folder;
  }

  reveal(): void {
    if (!this.panel.visible) this.panel.reveal(undefined, true);
    this.owner.onUsed();
  }

  close(): void {
    this.panel.dispose();
  }

  /** Hosts a report, without opening a page. Undefined if the panel has closed meanwhile. */
  host(folder: string): Promise<Workbench | undefined> {
    // One at a time, or quick changes of editor would start several hosts.
    const hosted = this.turn.then(() => (this.folder === folder ? this.workbench : this.startHost(folder)));
    this.turn = hosted.catch(() => undefined);
    return hosted;
  }

  async show({ folder, page, action }: Subject): Promise<void> {
    this.lastFile = page;
    const workbench = await this.host(folder);
    if (!workbench) return;
    const ofPage = actionsOfPage(workbench.preview.wrapper, page ?? "").map(({ name }) => name.text);
    const shown = workbench.shown?.address.action;
    const keepsShown = shown !== undefined && (ofPage.length === 0 || ofPage.includes(shown));
    if (action !== undefined || !keepsShown) await workbench.open(action ?? ofPage[0]);
  }

  private async startHost(folder: string): Promise<Workbench | undefined> {
    const scope = vscode.Uri.file(folder);
    const scenario = previewSetting("scenario", scope);
    const preview = await Preview.start({
      folder,
      dist: vscode.Uri.joinPath(this.extension, "dist").fsPath,
      data: typeof scenario === "string" && scenario !== "" ? scenario : undefined,
      settings: runSettings(scope),
    });
    // The browser may be on another machine. The answer can add a path, and drops any that it is given.
    const forwarded = await vscode.env.asExternalUri(vscode.Uri.parse(preview.gate.origin));
    if (this.isClosed) return void (await preview.close());
    preview.gate.forwardAs(forwarded.with({ query: "" }).toString());
    for (const document of vscode.workspace.textDocuments) shareText(preview, document);

    this.stopHost();
    const { webview } = this.panel;
    const workbench: Workbench = new Workbench(
      preview,
      (message) => void (this.isClosed || webview.postMessage(message)),
      {
        following: this,
        reveal: (link) => this.goToSource(link),
        viewHtml: () => this.owner.viewHtml(workbench),
        // As text, because a `Uri` would encode the arguments a second time. VS Code takes either.
        openInBrowser: (url) => void vscode.commands.executeCommand("vscode.open", url),
        onUpdate: () => this.update(preview),
      },
    );
    const sources = { own: webview.cspSource, frame: new URL(preview.gate.root).origin };
    // The comment makes the page differ from the last host's, or the webview would not load it again.
    webview.html = `${panelDocument(webview.asWebviewUri(this.builtFiles).toString(), sources)}<!-- ${preview.gate.origin} -->`;
    return (this.workbench = workbench);
  }

  private stopHost(): void {
    this.workbench?.dispose();
    void this.workbench?.preview.close();
    this.workbench = undefined;
  }

  private update(preview: Preview): void {
    const title = `Preview ${preview.wrapper.displayName}`;
    this.panel.title = this.locked ? `[${title}]` : title;
    const action = this.workbench?.shown?.address.action;
    if (action !== undefined) {
      const saved = { folder: preview.sources.folder, action, locked: this.locked };
      void this.panel.webview.postMessage({ kind: "save", saved } satisfies SavePanel);
    }
    this.owner.onUpdate();
  }

  private goToSource(link: SourceLink): void {
    this.lastFile = link.path;
    revealSource(link, this.panel.viewColumn).catch(() => {
      void vscode.window.showWarningMessage(
        `${vscode.workspace.asRelativePath(link.path)} cannot be opened.`,
      );
    });
  }
}

/** Only unsaved text is handed over. The disk has the rest, in whatever encoding it really has. */
export function shareText({ sources }: Preview, document: vscode.TextDocument): void {
  const path = pathOf(document.uri);
  if (path === undefined || !sources.concerns(path)) return;
  sources.setBuffer(path, document.isDirty && !document.isClosed ? document.getText() : undefined);
}
