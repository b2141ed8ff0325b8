import { InputError } from "../../text/problem";
import type { SourceFile } from "../../text/source-file";
import { startOf } from "../../text/text-file";

/** How far one run may go. Each is set well above real use. */
export interface Limits {
  /** Seconds. */
  readonly time: number;
  /** Megabytes (millions of characters) of rendered text. */
  readonly output: number;
  /** Megabytes, on top of what was in use when the run began. */
  readonly memory: number;
  /** Calls of blocks, methods and procedures under way at once. */
  readonly callDepth: number;
  /** Levels of brackets, of template blocks, or of collections being printed. */
  readonly nesting: number;
  /** Megabytes in one page or script. */
  readonly fileSize: number;
}

export const MEGABYTE = 1_000_000;

export const DEFAULT_LIMITS: Limits = {
  time: 10,
  output: 64,
  memory: 768,
  callDepth: 10_000,
  nesting: 200,
  fileSize: 16,
};

/** The words for each limit, for messages, settings and help. */
export const LIMIT_TERMS: Record<keyof Limits, { readonly title: string; readonly unit: string }> = {
  time: { title: "time", unit: "s" },
  output: { title: "output size", unit: "MB" },
  memory: { title: "memory", unit: "MB" },
  callDepth: { title: "call depth", unit: "calls" },
  nesting: { title: "nesting", unit: "levels" },
  fileSize: { title: "file size", unit: "MB" },
};

/** For example "the time limit of 10 s". */
export function limitPhrase(limit: keyof Limits, limits: Limits): string {
  const { title, unit } = LIMIT_TERMS[limit];
  return `the ${title} limit of ${limits[limit]} ${unit}`;
}

export function requireSizeWithin(limits: Limits, { path, text }: SourceFile): void {
  if (text.length <= limits.fileSize * MEGABYTE) return;
  throw new InputError(`The file is larger than ${limitPhrase("fileSize", limits)}.`, startOf(path));
}
