import type { Runtime } from "../fscript/runtime";

export const PIECE_SIZE = 32 * 1024;

/** An open file, read a piece at a time. */
export interface ByteSource {
  /** `PIECE_SIZE` bytes; fewer in the last piece, and none after it. */
  next(): Uint8Array;
  close(): void;
}

/** The only files that a script reaches: those it was given, and those it asked for to hold its results. */
export interface ScriptFiles {
  resultFile(name: string): string;
  /** Undefined if the script may not read this path. */
  open(path: string): ByteSource | undefined;
  /** False if the script may not write this path. */
  write(path: string, bytes: Uint8Array): boolean;
}

const NO_FILES: ScriptFiles = { resultFile: (name) => name, open: () => undefined, write: () => false };

const holder = (): { files: ScriptFiles } => ({ files: NO_FILES });

export function handFiles(runtime: Runtime, files: ScriptFiles): void {
  runtime.state(holder).files = files;
}

export function filesOf(runtime: Runtime): ScriptFiles {
  return runtime.state(holder).files;
}
