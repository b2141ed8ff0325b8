import { Emitter, type InitializeParams, type Location } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { Project } from "../engine/analysis";
import { type Source, sourceOf } from "../engine/assist";
import { withBuffers } from "../engine/buffers";
import { relativeTo } from "../engine/paths";
import type { Place } from "../engine/text/source-file";
import { wrapperOf } from "../engine/wrapper/names";
import { wrappersUnder } from "../engine/wrapper/walk";
import { diskFiles } from "../platform/disk";
import { enginePath } from "../platform/paths";
import type { InitializationOptions } from "./protocol";
import { rangeOf } from "./ranges";
import { overridesIn } from "./settings";
import { WatchedFiles } from "./watched-files";

/** The reports as the editor has them: its open documents over the disk. */
export class Workspace {
  project: Project;
  isDisposed = false;
  /** The last edit typed one character, so the editor may be about to ask for completion. */
  isTyping = false;
  /** The editor's folders. A file outside them is served just as well. */
  readonly roots: Set<string>;
  /** By path. */
  readonly documents = new Map<string, TextDocument>();
  private readonly buffers = new Map<string, string>();
  private readonly disk = diskFiles();
  private readonly watched: WatchedFiles;
  private readonly changes = new Emitter<string | undefined>();
  /** Gives the path that changed, or nothing when the settings did. */
  readonly onChange = this.changes.event;

  constructor({ workspaceFolders, rootUri }: InitializeParams, { settings, vscode }: InitializationOptions) {
    const roots = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.roots = new Set(roots.map((uri) => this.pathOf(uri)));
    // On Windows a watcher of ours would keep VS Code from renaming the folders above it.
    const isWatchedByEditor = (folder: string): boolean =>
      vscode === true && [...this.roots].some((root) => relativeTo(root, `${folder}/`) !== undefined);
    this.watched = new WatchedFiles(this.disk, isWatchedByEditor, (path) => this.changed(path));
    this.project = this.projectWith(settings);
  }

  configure(settings: unknown): void {
    this.project = this.projectWith(settings);
    this.changes.fire(undefined);
  }

  edit(document: TextDocument): void {
    const path = isFile(document.uri) ? this.pathOf(document.uri) : unsavedPath(document);
    const text = document.getText();
    this.documents.set(path, document);
    // A binary property list does not survive as text. A byte-order mark must go on counting as a column.
    if (!text.startsWith("bplist0")) this.buffers.set(path, text.replace(/^\ufeff/, " "));
    this.changed(path);
  }

  close(uri: string): void {
    const path = this.pathOf(uri);
    this.documents.delete(path);
    this.buffers.delete(path);
    this.changed(path);
  }

  changed(path: string): void {
    this.project.changed(path);
    this.changes.fire(path);
  }

  sourceAt(uri: string): Source | undefined {
    return sourceOf(this.project, this.pathOf(uri));
  }

  /** This walks every folder of the workspace, so only a request about all of it may ask. */
  wrappers(): string[] {
    const open = [...this.documents.keys()].flatMap((path) => wrapperOf(path) ?? []);
    return [...new Set([...open, ...[...this.roots].flatMap((root) => wrappersUnder(this.disk, root))])];
  }

  pathOf(uri: string): string {
    const unsaved = isFile(uri) ? undefined : [...this.documents].find(([, open]) => open.uri === uri);
    return unsaved?.[0] ?? enginePath(URI.parse(uri).fsPath);
  }

  /** Editors differ in what they escape, so an open document keeps the URI that it came with. */
  uriOf(path: string): string {
    return this.documents.get(path)?.uri ?? URI.file(path).toString();
  }

  locationOf({ file, span }: Place): Location {
    return { uri: this.uriOf(file.path), range: rangeOf(file, span) };
  }

  dispose(): void {
    this.isDisposed = true;
    this.watched.dispose();
  }

  private projectWith(settings: unknown): Project {
    return new Project(withBuffers(this.watched, this.buffers), {
      ...overridesIn(settings),
      saved: this.disk,
    });
  }
}

function isFile(uri: string): boolean {
  return uri.startsWith("file:");
}

/** A document that was never saved has no file name to tell its language by. */
function unsavedPath({ uri, languageId }: TextDocument): string {
  const isScript = /f-?script$/i.test(languageId) || /\.fscript$/i.test(uri);
  return `/unsaved/${encodeURIComponent(uri)}.${isScript ? "fscript" : "html"}`;
}
