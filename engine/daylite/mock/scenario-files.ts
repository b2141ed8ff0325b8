import type { Files } from "../../files";
import { joinPath } from "../../paths";
import { findFile, isLitter, macName } from "../../wrapper/names";

export const MOCKS_FOLDER = "mocks";
export const MOCK_EXTENSION = ".mock.json";
export const DEFAULT_SCENARIO = "default";

export const BUILT_IN_SCENARIOS = ["sample", "empty", "awkward", "large"] as const;
export type BuiltInScenario = (typeof BUILT_IN_SCENARIOS)[number];

export function builtInScenario(name: string): BuiltInScenario | undefined {
  return BUILT_IN_SCENARIOS.find((each) => each === name.toLowerCase());
}

export function isMockFileName(name: string): boolean {
  return macName(name).endsWith(MOCK_EXTENSION);
}

/** The path of each of the wrapper's scenarios, by name, in the order of their names. */
export function scenarioFiles(files: Files, wrapperFolder: string): Map<string, string> {
  const folder = findFile(files, wrapperFolder, MOCKS_FOLDER)?.path;
  if (folder === undefined) return new Map();
  const names = (files.list(folder) ?? [])
    .filter(({ name, kind }) => kind === "file" && isMockFileName(name) && !isLitter(name))
    .map(({ name }) => name);
  return new Map(names.sort().map((name) => [name.slice(0, -MOCK_EXTENSION.length), joinPath(folder, name)]));
}

/** The file that a scenario of the wrapper is in, with its name compared as a Mac would. */
export function findScenarioFile(files: Files, wrapperFolder: string, name: string): string | undefined {
  const all = scenarioFiles(files, wrapperFolder);
  return all.get(name) ?? [...all].find(([each]) => macName(each) === macName(name))?.[1];
}

/** The wrapper's own scenarios, `default` first, then the built-in ones. The first is used when none is asked for. */
export function scenarioNames(files: Files, wrapperFolder?: string): string[] {
  const own = wrapperFolder === undefined ? [] : [...scenarioFiles(files, wrapperFolder).keys()];
  const usual = own.find((name) => macName(name) === DEFAULT_SCENARIO) ?? "sample";
  return [...new Set([usual, ...own, ...BUILT_IN_SCENARIOS])];
}
