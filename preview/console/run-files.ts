import { randomUUID } from "node:crypto";
import {
  closeSync,
  copyFileSync,
  chmodSync,
  existsSync,
  mkdirSync,
  openSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { type ByteSource, PIECE_SIZE, type ScriptFiles } from "../../engine/console/script-files";
import { fail } from "../../engine/fscript/runtime/errors";
import { baseName, parentOf } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import { startOf } from "../../engine/text/text-file";
import { enginePath } from "../../platform/paths";
import { describeSystemError } from "../../platform/system-error";

/** The files that a run is handed, each by the variable that gets its path. */
export interface InputFiles {
  readonly copies: ReadonlyMap<string, string>;
  readonly originals: ReadonlyMap<string, string>;
}

/** Where a run may keep its files. Nothing is made until it needs one; whoever asks for it removes it. */
export function scratchPath(): string {
  return `${enginePath(tmpdir())}/dlreport-${randomUUID()}`;
}

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

/** A path is allowed only if it is, letter for letter, one that the script was given. */
export class RunFiles implements ScriptFiles {
  /** What each input's variable holds. */
  readonly paths = new Map<string, string>();
  private readonly writable = new Set<string>();
  private readonly originals = new Set<string>();
  private readonly results = new Map<string, string>();
  private readonly sources = new Set<ByteSource>();

  /** @throws InputError if an input cannot be read. */
  constructor(
    private readonly folder: string,
    { copies, originals }: InputFiles,
  ) {
    for (const [name, original] of copies) {
      const copy = this.newPath(baseName(original));
      readingInput(original, () => copyFileSync(original, withFolder(copy)));
      chmodSync(copy, 0o600);
      this.paths.set(name, copy);
    }
    for (const [name, original] of originals) {
      readingInput(original, () => closeSync(openSync(original, "r")));
      this.originals.add(original);
      this.paths.set(name, original);
    }
  }

  resultFile(name: string): string {
    const path = this.results.get(name) ?? this.newPath(fileName(name));
    this.results.set(name, path);
    return path;
  }

  open(path: string): ByteSource | undefined {
    if (!this.mayRead(path)) return undefined;
    const descriptor = onDisk(path, () => openSync(path, "r"));
    const piece = new Uint8Array(PIECE_SIZE);
    const source: ByteSource = {
      next: () =>
        piece.subarray(0, this.sources.has(source) ? onDisk(path, () => readSync(descriptor, piece)) : 0),
      close: () => this.sources.delete(source) && closeSync(descriptor),
    };
    this.sources.add(source);
    return source;
  }

  write(path: string, bytes: Uint8Array): boolean {
    if (this.writable.has(path)) onDisk(path, () => writeFileSync(withFolder(path), bytes));
    return this.writable.has(path);
  }

  /** The file that a result names, by its path or by the name that it was asked for by. */
  offered(named: string): string {
    const path = this.results.get(named) ?? named;
    if (this.mayRead(path)) return path;
    return fail(`kosmicFile names "${named}", which the script has neither written nor been given.`);
  }

  /** Closes the files that the script left open. */
  close(): void {
    for (const source of this.sources) source.close();
  }

  /** Removes the copies and result files, but for these. */
  dropAllBut(kept: readonly string[]): void {
    for (const path of this.writable) if (!kept.includes(path)) removeScratch(parentOf(path));
  }

  private mayRead(path: string): boolean {
    return this.originals.has(path) || (this.writable.has(path) && existsSync(path));
  }

  /** Each file has a folder of its own, so that it keeps its name and collides with none. */
  private newPath(name: string): string {
    const path = `${this.folder}/${this.writable.size + 1}/${name}`;
    this.writable.add(path);
    return path;
  }
}

function withFolder(path: string): string {
  mkdirSync(parentOf(path), { recursive: true, mode: 0o700 });
  return path;
}

/** A plain name that every system accepts, and that leads to no other folder. */
function fileName(wanted: string): string {
  const name = (wanted.split(/[\\/]/).at(-1) ?? "").replace(/[<>:"|?*\p{Cc}]/gu, "_").slice(-100);
  return /^[.\s]*$/.test(name) ? "result" : name.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "_$&");
}

function readingInput(path: string, read: () => void): void {
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a file");
    read();
  } catch (error) {
    throw new InputError(`This cannot be read: ${describeSystemError(error)}.`, startOf(path));
  }
}

function onDisk<T>(path: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    return fail(`The file "${baseName(path)}" cannot be used: ${describeSystemError(error)}.`);
  }
}
