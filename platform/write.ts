import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { encodeText, unencodable } from "../engine/text/encoding";
import { InputError } from "../engine/text/problem";
import { startOf, type TextFile } from "../engine/text/text-file";
import { describeSystemError } from "./system-error";

/** Writes beside the file and then renames, so that a full disk or an interrupt leaves the old one whole. */
export function writeWhole(file: string, content: Uint8Array | string): void {
  const exists = existsSync(file);
  // Renaming onto a symbolic link would replace the link, and leave the real file as it was.
  const target = exists ? realpathSync(file) : file;
  // The final "~" marks it as litter, should an interrupt leave it behind.
  const draft = path.join(path.dirname(target), `.${randomUUID()}~`);
  try {
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(draft, content, { mode: exists ? statSync(target).mode : undefined, flush: true });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(`This cannot be written: ${describeSystemError(error)}.`, startOf(file));
  }
}

/** Saves new text for `file` in the encoding that it had. */
export function rewriteText(file: TextFile, text: string): void {
  const character = unencodable(text, file.encoding);
  if (character !== undefined) {
    const message = `The file's encoding, ${file.encoding.name}, has no "${character}". Save it as UTF-8 first.`;
    throw new InputError(message, startOf(file.path));
  }
  writeWhole(file.path, encodeText(text, file.encoding));
}
