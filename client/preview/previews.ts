import * as vscode from "vscode";
import { loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import type { Workbench } from "../../preview/host/workbench";
import { isSavedPanel } from "../../preview/protocol/panel-messages";
import { chooseReport, reportOf, reportsInWorkspace } from "./choose-report";
import { followEditors } from "./follow-editors";
import { GeneratedHtml } from "./generated-html";
import { pathOf } from "./places";
import { PreviewPanel } from "./preview-panel";
import { RunProblems } from "./run-problems";
import { provideValueHovers } from "./value-hover";

/** The window's preview panels, and what they share. */
export class Previews {
  /** The one that was opened or used last is at the end. */
  private panels: PreviewPanel[] = [];
  private readonly problems = new RunProblems();
  private readonly generated = new GeneratedHtml();

  constructor(private readonly context: vscode.ExtensionContext) {
    const panels = (): readonly PreviewPanel[] => this.panels;
    context.subscriptions.push(
      this.problems,
      this.generated,
      followEditors(panels),
      provideValueHovers(panels),
      {
        dispose: () => this.panels.forEach((panel) => panel.close()),
      },
    );
  }

  get current(): PreviewPanel | undefined {
    return this.panels.at(-1);
  }

  of(folder: string): PreviewPanel | undefined {
    return this.panels.findLast((panel) => panel.folder === folder);
  }

  /** A panel that follows the editor is used again. A locked one keeps what it shows. */
  async open(target: { uri?: vscode.Uri; action?: string }, locked: boolean): Promise<void> {
    const uri = target.uri ?? vscode.window.activeTextEditor?.document.uri;
    const folder = reportOf(uri) ?? (await chooseReport());
    if (folder === undefined) return;
    const panel = (!locked && this.panels.findLast((each) => !each.locked)) || this.newPanel(locked);
    panel.reveal();
    await panel.show({ folder, page: uri && pathOf(uri), action: target.action });
  }

  /** The report's own panel if it has one, for a caller that will choose the page. */
  async host(folder: string): Promise<Workbench | undefined> {
    const isFree = ({ locked, workbench }: PreviewPanel): boolean =>
      !locked && !workbench?.preview.runs.hasStandIn;
    const panel = this.of(folder) ?? this.panels.findLast(isFree) ?? this.newPanel(false);
    panel.reveal();
    return panel.host(folder);
  }

  /** Opens a report's first page, unless one of its files is open already, with the preview beside it. */
  async openWithFirstPage(): Promise<void> {
    if (reportOf(vscode.window.activeTextEditor?.document.uri) === undefined) {
      const [folder] = await reportsInWorkspace();
      const page = folder && loadWrapper(diskFiles(), folder).initialAction?.path;
      if (!page) return;
      await vscode.window.showTextDocument(vscode.Uri.file(page), {
        viewColumn: vscode.ViewColumn.One,
        preview: false,
      });
    }
    await this.open({}, false);
  }

  /** Fills a panel that was open when the window closed. */
  async restore(webviewPanel: vscode.WebviewPanel, saved: unknown): Promise<void> {
    if (!isSavedPanel(saved) || !diskFiles().list(saved.folder)) return void webviewPanel.dispose();
    await this.newPanel(saved.locked, webviewPanel).show({ folder: saved.folder, action: saved.action });
  }

  private newPanel(locked: boolean, restored?: vscode.WebviewPanel): PreviewPanel {
    const others = (): PreviewPanel[] => this.panels.filter((each) => each !== panel);
    const panel: PreviewPanel = new PreviewPanel(
      this.context.extensionUri,
      locked,
      {
        onUsed: () => (this.panels = [...others(), panel]),
        onUpdate: () => this.update(),
        onClosed: (): void => {
          this.panels = others();
          this.update();
        },
        viewHtml: (workbench) => void this.generated.show(workbench),
      },
      restored,
    );
    this.panels.push(panel);
    this.update();
    return panel;
  }

  private update(): void {
    const workbenches = this.panels.flatMap(({ workbench }) => workbench ?? []);
    this.problems.show(workbenches.flatMap(({ problems }) => problems));
    this.generated.refresh(workbenches);
    void vscode.commands.executeCommand("setContext", "dayliteReport.previewOpen", this.panels.length > 0);
  }
}
