import type { Files } from "../../files";
import { type CodePage, decodeCodePage } from "../../text/code-pages";
import { requireTextFile, TextFile } from "../../text/text-file";

export const CODE_PAGES = ["windows-1252", "macintosh"] as const satisfies CodePage[];

/** @param codePage Overrules the guess that is made for a file that is not Unicode. */
export function readExport(files: Files, path: string, codePage?: CodePage): TextFile {
  const file = requireTextFile(files, path);
  const bytes = codePage && isCodePage(file) ? files.read(path) : undefined;
  if (!codePage || !(bytes instanceof Uint8Array)) return file;
  return new TextFile(path, decodeCodePage(bytes, codePage), { name: codePage, byteOrderMark: false });
}

export function isCodePage({ encoding }: TextFile): boolean {
  return CODE_PAGES.some((name) => name === encoding.name);
}
