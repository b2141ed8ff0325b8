import * as vscode from "vscode";

const SCHEME = "daylite-report-script";
/** An update takes a round trip to the window. If it is lost, answering from older text beats never answering. */
const LONGEST_WAIT_MS = 2000;

/** A hidden JavaScript document for each page, with the page's scripts at the same lines and columns. */
export class ScriptDocuments implements vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions = vscode.Disposable.from(
    this.changes,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: this.changes.event,
      provideTextDocumentContent: (uri) => this.texts.get(uri.path) ?? "",
    }),
    vscode.workspace.onDidCloseTextDocument((page) => this.texts.delete(scriptUri(page).path)),
  );

  /** The page's hidden document, once it holds `text`. */
  async holding(page: vscode.TextDocument, text: string): Promise<vscode.Uri> {
    const uri = scriptUri(page);
    this.texts.set(uri.path, text);
    const document = await vscode.workspace.openTextDocument(uri);
    if (lines(document.getText()) !== lines(text)) await this.refresh(document);
    return uri;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private refresh(document: vscode.TextDocument): Promise<void> {
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        listener.dispose();
        resolve();
      };
      const timer = setTimeout(finish, LONGEST_WAIT_MS);
      const listener = vscode.workspace.onDidChangeTextDocument((change) => {
        const isCurrent = (): boolean =>
          lines(document.getText()) === lines(this.texts.get(document.uri.path) ?? "");
        if (change.document === document && isCurrent()) finish();
      });
      this.changes.fire(document.uri);
    });
  }
}

/** The name must not look like a file inside a report, or it would be taken for one. */
function scriptUri(page: vscode.TextDocument): vscode.Uri {
  return vscode.Uri.from({
    scheme: SCHEME,
    path: `/${Buffer.from(page.uri.toString()).toString("base64url")}.js`,
  });
}

/** A document keeps its own line endings, whatever its new text has. */
function lines(text: string): string {
  return text.replaceAll("\r\n", "\n");
}
