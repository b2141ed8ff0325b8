import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describeSystemError } from "../platform/system-error";
import { refusal } from "./refusal";

/** Files' contents, by path within a folder. */
export type Contents = ReadonlyMap<string, Uint8Array | string>;

/**
 * Fills a folder beside `folder` and then renames it, so that a full disk or an interrupt never leaves a
 * mixture of old and new. What was there before goes to `backup`, or else away.
 */
export function writeFolder(folder: string, contents: Contents, backup?: string): void {
  // The final "~" marks it as litter, should an interrupt leave it behind.
  const draft = path.join(path.dirname(folder), `.${randomUUID()}~`);
  try {
    for (const [name, content] of contents) {
      const file = path.join(draft, "new", name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, content, { flush: true });
    }
    swap(path.join(draft, "new"), folder, backup ?? path.join(draft, "old"));
  } catch (error) {
    throw refusal(folder, `This cannot be written: ${describeSystemError(error)}.`);
  } finally {
    if (existsSync(draft)) rmSync(draft, { recursive: true });
  }
}

function swap(draft: string, folder: string, aside: string): void {
  if (!existsSync(folder)) return renameSync(draft, folder);
  mkdirSync(path.dirname(aside), { recursive: true });
  renameSync(folder, aside);
  try {
    renameSync(draft, folder);
  } catch (error) {
    renameSync(aside, folder);
    throw error;
  }
}
