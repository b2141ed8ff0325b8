import * as vscode from "vscode";
import type { Workbench } from "../../preview/host/workbench";

const SCHEME = "daylite-report-generated";

/** Read-only documents that hold a preview's merged page, and follow it as it changes. */
export class GeneratedHtml implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(SCHEME, this);
  /** By the address of the document. */
  private readonly texts = new Map<string, string>();

  async show(workbench: Workbench): Promise<void> {
    const uri = uriOf(workbench);
    this.texts.set(uri.toString(), "");
    this.refresh([workbench]);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false });
  }

  refresh(workbenches: readonly Workbench[]): void {
    for (const workbench of workbenches) {
      const [uri, html] = [uriOf(workbench), workbench.shown?.outcome.html];
      const known = this.texts.get(uri.toString());
      if (html === undefined || known === undefined || known === html) continue;
      this.texts.set(uri.toString(), html);
      this.changed.fire(uri);
    }
  }

  provideTextDocumentContent(uri: vscode.Uri): string | undefined {
    return this.texts.get(uri.toString());
  }

  dispose(): void {
    this.registration.dispose();
    this.changed.dispose();
  }
}

function uriOf({ preview, shown }: Workbench): vscode.Uri {
  const path = `/${new URL(preview.gate.origin).port}/${shown?.address.action ?? ""} (generated).html`;
  return vscode.Uri.from({ scheme: SCHEME, path });
}
