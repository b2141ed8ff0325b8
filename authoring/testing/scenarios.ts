import { existsSync } from "node:fs";
import {
  BUILT_IN_SCENARIOS,
  builtInScenario,
  DEFAULT_SCENARIO,
  findScenarioFile,
  MOCK_EXTENSION,
  scenarioFiles,
} from "../../engine/daylite/mock/scenario-files";
import type { Files } from "../../engine/files";
import { baseName } from "../../engine/paths";
import { diskFiles } from "../../platform/disk";
import { realPath } from "../real-path";
import { snapshotPath } from "./snapshot-file";

/** The wrapper's own scenarios, or else the sample; and any other built-in one that has a snapshot. */
export function scenariosToTest(folder: string): string[] {
  const files = diskFiles();
  const own = [...scenarioFiles(files, folder).keys()];
  const stored = BUILT_IN_SCENARIOS.filter((name) => existsSync(snapshotPath(files, folder, name)));
  return [...new Set([...(own.length > 0 ? own : ["sample"]), ...stored])];
}

/** Undefined for a mock file from elsewhere, which must not take the snapshot of a scenario with its name. */
export function scenarioNamed(files: Files, folder: string, data: string): string | undefined {
  if (data.includes("/")) {
    return [...scenarioFiles(files, folder)].find(([, path]) => realPath(path) === realPath(data))?.[0];
  }
  const own = findScenarioFile(files, folder, data);
  if (own !== undefined) return baseName(own).slice(0, -MOCK_EXTENSION.length);
  return data === DEFAULT_SCENARIO ? "sample" : (builtInScenario(data) ?? data);
}
