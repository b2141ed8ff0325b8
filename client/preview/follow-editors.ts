import * as vscode from "vscode";
import { wrapperOf } from "../../engine/wrapper/names";
import { actionsOfPage, loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { pathOf } from "./places";
import { type PreviewPanel, shareText } from "./preview-panel";
import { affectsRuns, previewSetting, runSettings } from "./settings";

/** Tells the panels what happens in the editors: edits, the active file, the cursor, and settings. */
export function followEditors(panels: () => readonly PreviewPanel[]): vscode.Disposable {
  const { window, workspace } = vscode;
  /** The last edit, until the move of the cursor that it causes has been seen. */
  let edited: vscode.TextDocument | undefined;

  const share = (document: vscode.TextDocument): void => {
    for (const { workbench } of panels()) if (workbench) shareText(workbench.preview, document);
  };
  const follow = (
    document: vscode.TextDocument,
    isNews: (panel: PreviewPanel, page: string) => boolean,
  ): void => {
    const page = pathOf(document.uri);
    const folder = page && wrapperOf(page);
    if (!page || !folder) return;
    for (const panel of panels()) {
      // Under the debugger, an editor is opened to set a breakpoint or to show a stop, not to run its action.
      if (panel.workbench?.preview.runs.hasStandIn) continue;
      if (!panel.locked && isNews(panel, page) && isActionPage(panel, folder, page))
        void panel.show({ folder, page });
    }
  };

  return vscode.Disposable.from(
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      share(document);
      if (contentChanges.length === 0 || document !== window.activeTextEditor?.document) return;
      edited = document;
      // The author clicked on to another action, and is now back at work on this one.
      follow(document, ({ workbench }, page) => workbench?.hasLeft(page) === true);
    }),
    workspace.onDidCloseTextDocument(share),
    window.onDidChangeActiveTextEditor(
      (editor) => editor && follow(editor.document, (panel, page) => panel.lastFile !== page),
    ),
    window.onDidChangeTextEditorSelection(({ textEditor: { document, selection } }) => {
      const path = pathOf(document.uri);
      if (path === undefined) return;
      // The start, since going to a tag selects the whole of it.
      const cursor = { path, offset: document.offsetAt(selection.start) };
      const isWanted = previewSetting("highlightCursor", document.uri) !== false;
      for (const { workbench } of panels()) {
        void workbench?.sync.highlight(isWanted ? cursor : undefined, edited !== document);
      }
      edited = undefined;
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (!affectsRuns(change)) return;
      for (const { workbench, folder = "" } of panels()) {
        workbench?.preview.choose({ settings: runSettings(vscode.Uri.file(folder)) });
      }
    }),
  );
}

function isActionPage({ workbench, folder: shown }: PreviewPanel, folder: string, page: string): boolean {
  const wrapper =
    workbench && shown === folder ? workbench.preview.wrapper : loadWrapper(diskFiles(), folder);
  return actionsOfPage(wrapper, page).length > 0;
}
