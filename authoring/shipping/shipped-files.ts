import { CONFIGURATION_FILE } from "../../engine/analysis/configuration";
import { isMockFileName, MOCKS_FOLDER } from "../../engine/daylite/mock/scenario-files";
import { readWrapperMocks } from "../../engine/daylite/mock/wrapper-mocks";
import type { Files } from "../../engine/files";
import { relativeTo } from "../../engine/paths";
import { macName } from "../../engine/wrapper/names";
import { filesUnder } from "../../engine/wrapper/walk";
import { realPath } from "../real-path";
import { SNAPSHOT_EXTENSION } from "../testing/snapshot-file";

/** Hidden files, editors' project files, and the spare copies that editors and merges leave. */
const PRIVATE_NAME =
  /(^|\/)\.|\.(bak|orig|rej|tmp|sw[op]|code-workspace|sublime-\w+)$|\.bbprojectd\/|(^|\/)#[^/]*#$/;

export interface SortedFiles {
  /** Paths by their names within the wrapper. */
  readonly shipped: ReadonlyMap<string, string>;
  /** Names of what is the author's alone, not counting litter. */
  readonly leftOut: readonly string[];
}

/** What of a wrapper may leave the author's machine. Mock data and snapshots may hold real customers. */
export function sortFiles(files: Files, folder: string): SortedFiles {
  // A mock file may extend one of any name, anywhere in the wrapper.
  const mockData = new Set(readWrapperMocks(files, folder).filesRead.map(realPath));
  const realFolder = realPath(folder);
  const shipped = new Map<string, string>();
  const leftOut: string[] = [];
  for (const path of filesUnder(files, folder)) {
    const name = relativeTo(folder, path) ?? path;
    // A link must not smuggle a private file out under another name.
    const realName = relativeTo(realFolder, realPath(path)) ?? name;
    if ([name, realName].map(macName).some(isAuthorsAlone) || mockData.has(realPath(path)))
      leftOut.push(name);
    else shipped.set(name, path);
  }
  return { shipped, leftOut };
}

export function readAll(files: Files, paths: ReadonlyMap<string, string>): Map<string, Uint8Array> {
  return new Map([...paths].map(([name, path]) => [name, Buffer.from(files.read(path) ?? "")]));
}

function isAuthorsAlone(name: string): boolean {
  return (
    name.startsWith(`${MOCKS_FOLDER}/`) ||
    isMockFileName(name) ||
    name.endsWith(SNAPSHOT_EXTENSION) ||
    name === CONFIGURATION_FILE ||
    PRIVATE_NAME.test(name)
  );
}
