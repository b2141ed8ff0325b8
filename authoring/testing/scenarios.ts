import { existsSync } from "node:fs";
import { BUILT_IN_SCENARIOS, scenarioFiles } from "../../engine/daylite/mock/scenario-files";
import { diskFiles } from "../../platform/disk";
import { snapshotPath } from "./snapshot-file";

/** The wrapper's own scenarios, or else the sample; and any other built-in one that has a snapshot. */
export function scenariosToTest(folder: string): string[] {
  const files = diskFiles();
  const own = [...scenarioFiles(files, folder).keys()];
  const stored = BUILT_IN_SCENARIOS.filter((name) => existsSync(snapshotPath(files, folder, name)));
  return [...new Set([...(own.length > 0 ? own : ["sample"]), ...stored])];
}
