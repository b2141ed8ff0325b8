import * as vscode from "vscode";
import { Project } from "../../engine/analysis";
import { wrapperOf } from "../../engine/wrapper/names";
import { editorFiles } from "../mock/editor-files";
import { reportOf } from "../preview/choose-report";
import { pathOf } from "../preview/places";

const MILLISECONDS_OF_QUIET = 300;

/** The workspace's reports as they stand, unsaved text included. Nothing is read until a view asks. */
export class Workspace implements vscode.Disposable {
  readonly files = editorFiles();
  readonly project = new Project(this.files);
  /** The report whose file was last in the active editor. */
  current = reportOf(vscode.window.activeTextEditor?.document.uri);
  private readonly changed = new vscode.EventEmitter<readonly string[]>();
  /** Fires after a pause, with the paths that changed. There are none if only `current` did. */
  readonly onDidChange = this.changed.event;
  private readonly listeners: vscode.Disposable;
  private readonly paths = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor() {
    const watcher = vscode.workspace.createFileSystemWatcher("**");
    const fileChanged = (uri: vscode.Uri): void => this.note(uri);
    this.listeners = vscode.Disposable.from(
      this.changed,
      watcher,
      watcher.onDidCreate(fileChanged),
      watcher.onDidChange(fileChanged),
      watcher.onDidDelete(fileChanged),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.note(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.note(uri)),
      vscode.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        [...added, ...removed].forEach(({ uri }) => this.note(uri)),
      ),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    const folder = reportOf(editor?.document.uri);
    if (folder === undefined || folder === this.current) return;
    this.current = folder;
    this.announceSoon();
  }

  private note(uri: vscode.Uri): void {
    const path = pathOf(uri);
    // Outside a report, only a folder that may hold one, or a setting or mock file, can matter.
    if (path === undefined || /\/(\.git|node_modules)\//.test(path)) return;
    if (wrapperOf(path) === undefined && /\.(?!json$)\w+$/i.test(path)) return;
    this.project.changed(path);
    this.paths.add(path);
    this.announceSoon();
  }

  private announceSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.paths];
      this.paths.clear();
      this.changed.fire(paths);
    }, MILLISECONDS_OF_QUIET);
  }
}
