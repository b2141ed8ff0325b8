import { statSync } from "node:fs";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { CONFIGURATION_FILE } from "../../engine/analysis/configuration";
import { baseName, relativeTo } from "../../engine/paths";
import { isLitter } from "../../engine/wrapper/names";
import { enginePath } from "../../platform/paths";

/** Lets a program that is replacing folders finish. */
const RESTART_PAUSE_MS = 50;

/** Tells of changes on disk: in a wrapper, to a `dlreport.json` beside it, and to files elsewhere that are added. */
export class WrapperWatcher {
  /** Settles once changes are noticed. */
  readonly ready: Promise<void>;
  private readonly elsewhere = new Set<string>();
  private watcher: FSWatcher;
  private restartTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly folder: string,
    private readonly tell: (file: string, cameOrWent: boolean) => void,
  ) {
    this.watcher = this.start();
    this.ready = new Promise((resolve) => this.watcher.once("ready", resolve));
  }

  add(file: string): void {
    this.elsewhere.add(file);
    this.watcher.add(file);
  }

  close(): Promise<void> {
    clearTimeout(this.restartTimer);
    return this.watcher.close();
  }

  private start(): FSWatcher {
    // From the folder above, since a branch switch may delete the wrapper and make it again.
    const watcher = watch([path.dirname(this.folder), ...this.elsewhere], {
      ignoreInitial: true,
      ignored: (file) => !this.isWatched(enginePath(file)),
      // Without this, a file's last write is missed when it comes right after another.
      awaitWriteFinish: { stabilityThreshold: 15, pollInterval: 5 },
    });
    watcher.on("all", (event, file) => this.tell(enginePath(file), event !== "change"));
    watcher.on("raw", (event, name, details) => {
      if (event !== "rename" || !name || typeof details !== "object" || !details) return;
      if ("watchedPath" in details) this.onRename(enginePath(path.join(String(details.watchedPath), name)));
    });
    // A folder that cannot be watched can still be previewed, and reloaded by hand.
    return watcher.on("error", () => undefined);
  }

  /** When a folder is replaced in an instant, chokidar goes on watching the one that is gone. */
  private onRename(file: string): void {
    if (!this.isWatched(file) || !isFolder(file)) return;
    clearTimeout(this.restartTimer);
    this.restartTimer = setTimeout(() => {
      void this.watcher.close();
      this.watcher = this.start().once("ready", () => this.tell(file, true));
    }, RESTART_PAUSE_MS);
  }

  private isWatched(file: string): boolean {
    if (file === this.folder || this.elsewhere.has(file) || file === enginePath(path.dirname(this.folder)))
      return true;
    const name = baseName(file);
    return name === CONFIGURATION_FILE || (relativeTo(this.folder, file) !== undefined && !isLitter(name));
  }
}

function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}
