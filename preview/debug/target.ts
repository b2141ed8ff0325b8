import path from "node:path";
import { isScriptName } from "../../engine/analysis/syntax";
import { withBuffers } from "../../engine/buffers";
import { scenarioNames } from "../../engine/daylite/mock/scenario-files";
import type { Files } from "../../engine/files";
import { didYouMean } from "../../engine/text/nearest";
import { isPageName, macName, wrapperOf } from "../../engine/wrapper/names";
import { actionNamed, actionsOfPage, describeUnknownAction, loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import type { Argument } from "../protocol/panel-messages";
import { systemPath } from "./client-places";
import { locate } from "./file-identity";
import { DebugRefusal } from "./messages";
import type { Surroundings } from "./surroundings";

/** As a `launch.json` has them, so nothing about them is certain. */
export type LaunchArguments = Partial<
  Record<"program" | "action" | "arguments" | "data" | "stopOnEntry" | "preview" | "noDebug", unknown>
>;

/** What is to be debugged. */
export interface Target {
  /** A page or script to run by itself. Without one, an action of the wrapper runs. */
  readonly file: string | undefined;
  readonly folder: string | undefined;
  readonly action: string | undefined;
  readonly arguments: readonly Argument[];
  /** A scenario's name, or a mock file's absolute path. */
  readonly data: string | undefined;
}

/** @throws DebugRefusal if the arguments name nothing that can run. */
export function targetOf(launch: LaunchArguments, surroundings: Surroundings): Target {
  const given = textOf(launch, "program");
  if (given === undefined) refuse('"program" must name a .dl4wreport folder, a page or a .fscript file.');
  const program =
    locate(path.resolve(surroundings.base, systemPath(given))) ??
    refuse(`There is no file or folder ${given}.`);
  const files = withBuffers(diskFiles(), surroundings.buffers());
  const isFolder = files.list(program) !== undefined;
  const folder = wrapperOf(program);
  const isRunnable = !isFolder && (isPageName(program) || isScriptName(program));
  if (folder === undefined && !isRunnable)
    refuse(`${given} is not a .dl4wreport folder, a page or a .fscript file.`);

  const action = actionOf(textOf(launch, "action"), program, folder, files);
  return {
    file: isRunnable && action === undefined ? program : undefined,
    folder,
    action,
    arguments: argumentsOf(launch.arguments),
    data: dataOf(textOf(launch, "data"), folder, surroundings.base, files),
  };
}

function actionOf(
  name: string | undefined,
  program: string,
  folder: string | undefined,
  files: Files,
): string | undefined {
  if (folder === undefined || isScriptName(program))
    return name === undefined
      ? undefined
      : refuse('Only a .dl4wreport folder has actions, so leave "action" out.');
  const wrapper = loadWrapper(files, folder);
  if (name === undefined) return actionsOfPage(wrapper, program)[0]?.name.text;
  // With an Info.plist that cannot be read, the run says what is wrong with it.
  if (wrapper.actionsAreKnown && !actionNamed(wrapper, name)) refuse(describeUnknownAction(wrapper, name));
  return name;
}

function argumentsOf(given: unknown): Argument[] {
  if (given === undefined || given === null) return [];
  if (typeof given !== "object" || Array.isArray(given))
    refuse('"arguments" must be an object, such as { "keywordID": "1" }.');
  return Object.entries(given).map(([name, value]: [string, unknown]) =>
    typeof value === "string" || typeof value === "number" || typeof value === "boolean"
      ? { name, value: String(value) }
      : refuse(`The argument "${name}" must be text or a number, as a link would send it.`),
  );
}

function dataOf(
  data: string | undefined,
  folder: string | undefined,
  base: string,
  files: Files,
): string | undefined {
  if (data === undefined) return undefined;
  const names = scenarioNames(files, folder);
  if (["default", ...names].some((name) => macName(name) === macName(data))) return data;
  const found = [base, folder ?? base].map((start) => locate(path.resolve(start, systemPath(data))));
  const advice = didYouMean(data, names) || ` The scenarios are: ${names.join(", ")}.`;
  return found.find(Boolean) ?? refuse(`There is no scenario or mock file "${data}".${advice}`);
}

function textOf(launch: LaunchArguments, name: keyof LaunchArguments): string | undefined {
  const value = launch[name] ?? "";
  return typeof value === "string" ? value || undefined : refuse(`"${name}" must be text.`);
}

function refuse(message: string): never {
  throw new DebugRefusal(message);
}
