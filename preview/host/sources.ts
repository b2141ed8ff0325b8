import { createHash } from "node:crypto";
import { EventEmitter } from "node:events";
import { existsSync, realpathSync } from "node:fs";
import { withBuffers } from "../../engine/buffers";
import type { Files } from "../../engine/files";
import { relativeTo } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import { findFile, macName } from "../../engine/wrapper/names";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { WrapperWatcher } from "./wrapper-watcher";

/** `style` needs only the stylesheets fetched again. */
export type SourceChange = "page" | "style";

/** A wrapper's files as the author has them now, saved or not, and word of each change that could show. */
export class Sources extends EventEmitter<{ changed: [SourceChange] }> {
  readonly buffers = new Map<string, string>();
  readonly files: Files = withBuffers(diskFiles(), this.buffers);
  /** Counts the changes. */
  edition = 0;
  /** Settles once changes on disk are noticed. */
  readonly watching: Promise<void>;
  private readonly watcher: WrapperWatcher;
  private readonly readByRuns = new Set<string>();
  private readonly served = new Set<string>();
  private readonly fingerprints = new Map<string, string | undefined>();

  constructor(readonly folder: string) {
    super();
    this.watcher = new WrapperWatcher(folder, (file, cameOrWent) => this.notice(file, cameOrWent));
    this.watching = this.watcher.ready;
  }

  /** Takes an editor's unsaved text for a file, or goes back to the disk's. */
  setBuffer(file: string, text: string | undefined): void {
    if (this.buffers.get(file) === text) return;
    if (text === undefined) this.buffers.delete(file);
    else this.buffers.set(file, text);
    this.notice(file, false);
  }

  /** Whether the file is the wrapper's, or a mock file elsewhere that a run has read. */
  concerns(file: string): boolean {
    const inside = relativeTo(this.folder, enginePath(file)) !== undefined;
    return inside || this.readByRuns.has(macName(file));
  }

  noteUse(filesRead: readonly string[]): void {
    for (const file of filesRead) {
      if (!this.concerns(file)) this.watcher.add(file);
      this.readByRuns.add(macName(file));
    }
  }

  /** The file that `[[resources]]/name` means, unless `name` or a symbolic link leads out of the wrapper. */
  resource(name: string): string | undefined {
    const found = findFile(this.files, this.folder, name);
    if (found?.kind !== "file" || !this.holds(found.path)) return undefined;
    this.served.add(macName(found.path));
    return found.path;
  }

  /** Whether an editor may be sent there: the file is really in the wrapper, or a run has read it. */
  mayOpen(file: string): boolean {
    return this.readByRuns.has(macName(file)) || this.holds(file);
  }

  /** Also for a change to something that is no file, such as a setting. */
  announce(change: SourceChange): void {
    this.edition++;
    this.emit("changed", change);
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  private holds(file: string): boolean {
    const real = (each: string): string => enginePath(realpathSync(each));
    return existsSync(file) && relativeTo(real(this.folder), real(file)) !== undefined;
  }

  private notice(file: string, cameOrWent: boolean): void {
    // Saving a file changes the disk and drops the buffer, yet changes nothing that shows.
    const fingerprint = this.fingerprintOf(file);
    if (fingerprint !== undefined && fingerprint === this.fingerprints.get(file)) return;
    this.fingerprints.set(file, fingerprint);
    const name = macName(file);
    const isRead = this.readByRuns.has(name);
    // A run that is under way has not yet said what it reads, so any file of the kinds that runs read counts.
    const mayBeRead = /\.(html?|plist|json)$/.test(name);
    if (!isRead && name.endsWith(".css")) this.announce("style");
    else if (isRead || mayBeRead || cameOrWent || this.served.has(name)) this.announce("page");
  }

  private fingerprintOf(file: string): string | undefined {
    try {
      const content = this.files.read(file);
      return content === undefined ? undefined : createHash("sha1").update(content).digest("base64");
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
