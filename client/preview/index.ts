import * as vscode from "vscode";
import type { Workbench } from "../../preview/host/workbench";
import { onFirstReport } from "../report-presence";
import { requireTrust } from "../trust";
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
      if (!requireTrust("The preview")) return;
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

/** What the preview of a wrapper shows, if one is open. With no wrapper, the preview that was used last. */
export function workbenchOf(folder: string | undefined): Workbench | undefined {
  return (folder === undefined ? previews?.current : previews?.of(folder))?.workbench;
}
