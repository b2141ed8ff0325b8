import * as vscode from "vscode";
import type { Preview } from "../../preview/host/preview";
import type { Workbench } from "../../preview/host/workbench";
import { onFirstReport } from "../report-presence";
import type { Previews } from "./previews";
import { previewSetting } from "./settings";
import { hasPreviewTab, VIEW_TYPE } from "./view-type";

let previews: Previews | undefined;

/** The host's libraries are loaded with the first preview. */
export async function loadPreviews(context: vscode.ExtensionContext): Promise<Previews> {
  const { Previews } = await import("./previews");
  return (previews ??= new Previews(context));
}

export function registerPreview(context: vscode.ExtensionContext): void {
  const loaded = (): Promise<Previews> => loadPreviews(context);
  const opener =
    (locked: boolean) =>
    async (uri: unknown, action: unknown): Promise<void> => {
      if (!isTrusted()) return;
      // A menu hands over more than the file, such as the rest of the explorer's selection.
      const target = {
        uri: typeof uri === "string" ? vscode.Uri.parse(uri) : uri instanceof vscode.Uri ? uri : undefined,
        action: typeof action === "string" ? action : undefined,
      };
      await (await loaded()).open(target, locked);
    };
  const commands = {
    openPreview: opener(false),
    openLockedPreview: opener(true),
    resetPreviewData: (): void => previews?.current?.workbench?.preview.resetData(),
    viewGeneratedHtml: (): void => previews?.current?.workbench?.viewHtml(),
    openPreviewInBrowser: (): void => previews?.current?.workbench?.openInBrowser(),
  };
  for (const [name, run] of Object.entries(commands)) {
    context.subscriptions.push(vscode.commands.registerCommand(`dayliteReport.${name}`, run));
  }
  context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      async deserializeWebviewPanel(panel, saved: unknown): Promise<void> {
        if (vscode.workspace.isTrusted) await (await loaded()).restore(panel, saved);
        else panel.dispose();
      },
    }),
  );
  if (previewSetting("openOnStartup") === true && vscode.workspace.isTrusted && !hasPreviewTab()) {
    onFirstReport(context, async () => (await loaded()).openWithFirstPage());
  }
}

/** The host behind the preview of a wrapper, if one is open. */
export function previewOf(folder: string): Preview | undefined {
  return previews?.of(folder)?.workbench?.preview;
}

/** What the preview of a wrapper shows, if one is open. With no wrapper, the preview that was used last. */
export function workbenchOf(folder: string | undefined): Workbench | undefined {
  return (folder === undefined ? previews?.current : previews?.of(folder))?.workbench;
}

function isTrusted(): boolean {
  if (vscode.workspace.isTrusted) return true;
  const manage = "Manage Workspace Trust";
  const message = "The preview runs the report's scripts, so it needs a trusted workspace.";
  void vscode.window.showWarningMessage(message, manage).then((choice) => {
    if (choice === manage) void vscode.commands.executeCommand("workbench.trust.manage");
  });
  return false;
}
