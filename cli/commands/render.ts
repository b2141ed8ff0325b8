import type { Command } from "commander";
import type { Files } from "../../engine/files";
import { parentOf } from "../../engine/paths";
import { renderAction, renderPage, type Rendering, type RunRequest } from "../../engine/report";
import { InputError } from "../../engine/text/problem";
import { startOf } from "../../engine/text/text-file";
import { isInfoPlist, wrapperOf } from "../../engine/wrapper/names";
import { actionNamed, loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { addExamples, argumentOption, dataOption, type Pairs } from "../command";
import { EXIT, UsageError } from "../exit-status";
import { retriedWithLargeStack } from "../large-stack";
import { printProblem } from "../problems";
import { addRunOptions, printFailure, runSettings, scenarioFor, type RunOptions } from "../run-options";

interface Options extends RunOptions {
  readonly arg: Pairs;
  readonly data?: string;
}

export function define(command: Command): void {
  command
    .argument("<WRAPPER>", "a .dl4wreport folder, or one page")
    .argument("[ACTION]", "the action's name in Info.plist (default: the initial action)")
    .addOption(argumentOption())
    .addOption(dataOption());
  addRunOptions(command).action(render);
  addExamples(
    command,
    "render Sales.dl4wreport > sales.html",
    "render Sales.dl4wreport details --arg id=7 --data awkward",
  );
}

async function render(target: string, action: string | undefined, options: Options): Promise<void> {
  const files = diskFiles();
  const path = enginePath(target);
  const folder = files.list(path) ? path : isInfoPlist(path) ? parentOf(path) : undefined;
  if (folder === undefined) checkLonePage(files, path, action);
  const request: RunRequest = {
    ...runSettings(options),
    files,
    arguments: options.arg,
    scenario: scenarioFor({ files, wrapperFolder: folder ?? wrapperOf(path), data: options.data }),
    log: (text) => console.error(text),
  };
  const { output, failure, warnings } =
    folder === undefined ? renderPage(request, path) : renderWrapper(request, folder, action);
  if (await retriedWithLargeStack(failure)) return;
  for (const warning of warnings) printProblem(warning);
  if (!failure) return void process.stdout.write(output);
  printFailure(failure);
  process.exitCode = failure.code === "unreadable-input" ? EXIT.usage : EXIT.errors;
}

function checkLonePage(files: Files, path: string, action: string | undefined): void {
  if (files.read(path) === undefined) throw new InputError("There is no such report or page.", startOf(path));
  if (action !== undefined)
    throw new UsageError("A page has no actions. Name its .dl4wreport folder, or leave the action out.");
}

function renderWrapper(request: RunRequest, folder: string, action: string | undefined): Rendering {
  const wrapper = loadWrapper(request.files, folder);
  const rendering = renderAction(request, wrapper, action);
  // Nothing was run in these cases: the input cannot be read, or the command names no action.
  const isUnusable = !wrapper.actionsAreKnown || (action !== undefined && !actionNamed(wrapper, action));
  if (rendering.failure && isUnusable) throw new InputError(rendering.failure.message, rendering.failure);
  return rendering;
}
