import { type FSWatcher, watch } from "node:fs";
import type { Files, FolderEntry } from "../engine/files";
import { joinPath, parentOf, relativeTo } from "../engine/paths";

/**
 * Files that tell when anything read through them changes, for editors that watch nothing themselves.
 * Only the folders that were looked into are watched, so a large workspace costs nothing.
 */
export class WatchedFiles implements Files {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly listed = new Set<string>();
  /** What was read or listed, whether or not it was there, and the folders on the way to it. */
  private readonly known = new Set<string>();

  constructor(
    private readonly files: Files,
    private readonly isWatchedElsewhere: (folder: string) => boolean,
    private readonly changed: (path: string) => void,
  ) {}

  read(path: string): Uint8Array | string | undefined {
    this.watchWayTo(path);
    return this.files.read(path);
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    this.listed.add(folder);
    this.watchWayTo(folder);
    this.watchFolder(folder);
    return this.files.list(folder);
  }

  dispose(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private watchWayTo(path: string): void {
    for (let step = path; parentOf(step) !== step; step = parentOf(step)) {
      this.known.add(step);
      this.watchFolder(parentOf(step));
    }
  }

  private watchFolder(folder: string): void {
    if (this.watchers.has(folder) || this.isWatchedElsewhere(folder)) return;
    try {
      const watcher = watch(folder, { persistent: false }, (kind, name) => this.notice(folder, kind, name));
      this.watchers.set(
        folder,
        watcher.on("error", () => this.notice(folder, "rename", null)),
      );
    } catch {
      // A folder that is not there yet shows up in its parent. One that cannot be watched can still be read.
    }
  }

  private notice(folder: string, kind: string, name: string | null): void {
    const path = joinPath(folder, name ?? "");
    if (!this.known.has(path) && !this.listed.has(folder)) return;
    // Windows reports a change to a folder for every change inside it.
    if (kind === "change" && this.watchers.has(path)) return;
    // The folder at that path may be a new one now. It is watched again when it is next read.
    for (const [watched, watcher] of this.watchers) {
      if (relativeTo(path, `${watched}/`) === undefined) continue;
      watcher.close();
      this.watchers.delete(watched);
    }
    this.changed(path);
  }
}
