import { isScriptName } from "../../engine/analysis";
import { CONFIGURATION_FILE } from "../../engine/analysis/configuration";
import { isMockFileName } from "../../engine/daylite/mock/scenario-files";
import type { Files } from "../../engine/files";
import { baseName, joinPath } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import { requireTextFile, startOf } from "../../engine/text/text-file";
import { isLitter, isPageName, isWrapperName, wrapperOf } from "../../engine/wrapper/names";
import { enginePath } from "../../platform/paths";

export interface Target {
  /** A file, or a wrapper. */
  readonly path: string;
  /** For a wrapper: the folder whose files are wanted, which is the wrapper itself or one inside it. */
  readonly within?: string;
}

/** @throws InputError for a path that is absent, or that holds nothing to check. */
export function targetsOf(files: Files, words: readonly string[]): Target[] {
  return words.map(enginePath).flatMap((path) => {
    if (!files.list(path)) return fileTarget(files, path);
    const wrapper = wrapperOf(path);
    const targets = wrapper === undefined ? targetsUnder(files, path) : [{ path: wrapper, within: path }];
    if (targets.length === 0)
      throw new InputError("This folder holds no .dl4wreport wrapper and no .fscript file.", startOf(path));
    return targets;
  });
}

function fileTarget(files: Files, path: string): Target {
  requireTextFile(files, path);
  const isKnown =
    isPageName(path) || isScriptName(path) || isMockFileName(path) || baseName(path) === CONFIGURATION_FILE;
  if (isKnown || wrapperOf(path) !== undefined) return { path };
  throw new InputError(
    "This is not a page, a script, a mock file or a file of a .dl4wreport wrapper.",
    startOf(path),
  );
}

/** HTML outside a wrapper is a report's only when it is named: a workspace has other pages too. */
function targetsUnder(files: Files, folder: string): Target[] {
  return (files.list(folder) ?? []).flatMap(({ name, kind }) => {
    const path = joinPath(folder, name);
    if (isLitter(name) || /^(\.|node_modules$)/.test(name)) return [];
    if (kind === "file") return isScriptName(name) ? { path } : [];
    return isWrapperName(name) ? { path, within: path } : targetsUnder(files, path);
  });
}
