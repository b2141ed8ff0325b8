import { existsSync, realpathSync } from "node:fs";
import { baseName, joinPath, parentOf, relativeTo } from "../engine/paths";
import { enginePath } from "../platform/paths";

/** Where a path leads, through links and in the disk's own letter case, whether or not its end exists yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return enginePath(realpathSync.native(path));
  return parentOf(path) === path ? path : joinPath(realPath(parentOf(path)), baseName(path));
}

/** True also if the two are one. */
export function liesWithin(folder: string, path: string): boolean {
  return relativeTo(realPath(folder), `${realPath(path)}/`) !== undefined;
}
