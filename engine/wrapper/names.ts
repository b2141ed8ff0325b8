import type { Files, FolderEntry } from "../files";
import { baseName, joinPath, parentOf } from "../paths";

export const WRAPPER_EXTENSION = ".dl4wreport";

/** What a Mac compares: its disks ignore letter case and how an accent is composed. */
export function macName(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

export function isWrapperName(name: string): boolean {
  return name.toLowerCase().endsWith(WRAPPER_EXTENSION);
}

export function isPageName(name: string): boolean {
  return /\.html?$/i.test(name);
}

/** What Finder, archivers, editors and version control leave in a folder. */
export function isLitter(name: string): boolean {
  return /^(\.DS_Store|\._.*|__MACOSX|Icon\r|Thumbs\.db|desktop\.ini|\.(git.*|svn|hg|vscode|idea)|.*~|\..*\.sw.)$/is.test(
    name,
  );
}

/** The nearest wrapper folder that is `path` or holds it. */
export function wrapperOf(path: string): string | undefined {
  for (let folder = path; ; folder = parentOf(folder)) {
    if (isWrapperName(folder)) return folder;
    if (parentOf(folder) === folder) return undefined;
  }
}

export function isInfoPlist(path: string): boolean {
  return macName(baseName(path)) === "info.plist" && isWrapperName(parentOf(path));
}

export interface FoundFile {
  /** As the disk spells it. */
  readonly path: string;
  readonly kind: FolderEntry["kind"];
  /** The name was found only by ignoring letter case. */
  readonly caseDiffers: boolean;
}

/** Finds `relative` as a Mac would, on any disk. It never leads out of `folder` by `..`. */
export function findFile(files: Files, folder: string, relative: string): FoundFile | undefined {
  const parts: string[] = [];
  for (const part of relative.split("/")) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (part !== "" && part !== "." && part !== "..") parts.push(part);
  }
  let found: FoundFile = { path: folder, kind: "folder", caseDiffers: false };
  for (const part of parts) {
    const entries = files.list(found.path) ?? [];
    const wanted = macName(part);
    const entry =
      entries.find(({ name }) => name === part) ?? entries.find(({ name }) => macName(name) === wanted);
    if (!entry) return undefined;
    const caseDiffers = found.caseDiffers || entry.name.normalize("NFC") !== part.normalize("NFC");
    found = { path: joinPath(found.path, entry.name), kind: entry.kind, caseDiffers };
  }
  return found;
}
