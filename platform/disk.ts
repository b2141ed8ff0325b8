import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from "node:fs";
import path from "node:path";
import type { Files, FolderEntry } from "../engine/files";
import { InputError } from "../engine/text/problem";
import { startOf } from "../engine/text/text-file";
import { describeSystemError, isAbsence } from "./system-error";

const MEGABYTE = 1024 * 1024;

export function diskFiles(sizeLimit: number = 64 * MEGABYTE): Files {
  return {
    read: (file) => unlessAbsent(file, () => readWithin(file, sizeLimit)),
    list: (folder) => unlessAbsent(folder, () => listFolder(folder)),
  };
}

function readWithin(file: string, sizeLimit: number): Uint8Array | undefined {
  const stats = statSync(file);
  if (!stats.isFile()) return undefined;
  if (stats.size > sizeLimit) {
    const megabytes = (bytes: number): string => `${Number((bytes / MEGABYTE).toPrecision(3))} MB`;
    const message = `The file has ${megabytes(stats.size)}, over the file size limit of ${megabytes(sizeLimit)}.`;
    throw new InputError(message, startOf(file));
  }
  return readFileSync(file);
}

function listFolder(folder: string): FolderEntry[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const kind = kindOf(folder, entry);
      return kind ? [{ name: entry.name, kind }] : [];
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function kindOf(folder: string, entry: Dirent): FolderEntry["kind"] | undefined {
  if (!entry.isSymbolicLink()) return entry.isDirectory() ? "folder" : "file";
  const link = path.join(folder, entry.name);
  return unlessAbsent(link, () => {
    if (!statSync(link).isDirectory()) return "file";
    return leadsBack(folder, realpathSync(link)) ? undefined : "folder";
  });
}

/** A link to a folder that a walk has already entered would make the walk endless. */
function leadsBack(folder: string, target: string): boolean {
  for (let above = folder; ; above = path.dirname(above)) {
    if ((realpathSync(above) + path.sep).startsWith(path.join(target, path.sep))) return true;
    if (path.dirname(above) === above) return false;
  }
}

function unlessAbsent<T>(file: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (isAbsence(error)) return undefined;
    throw new InputError(`This cannot be read: ${describeSystemError(error)}.`, startOf(file));
  }
}
