import { existsSync, realpathSync } from "node:fs";
import { findFile } from "../../engine/wrapper/names";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { baseName, parentOf } from "../../engine/paths";

/** The path as a Mac would find it, on any disk. Undefined if nothing is there in any letter case. */
export function locate(given: string): string | undefined {
  const path = enginePath(given);
  if (existsSync(path)) return path;
  const folder = parentOf(path).length < path.length ? locate(`${parentOf(path)}/`) : undefined;
  return folder && findFile(diskFiles(), folder, baseName(path))?.path;
}

/** The same for every spelling of one file, and for every symbolic link to it. */
export function identityOf(path: string): string {
  const found = locate(path);
  return enginePath(found === undefined ? path : realpathSync.native(found));
}
