import type { Command } from "commander";
import { counted } from "../../authoring/counted";
import { EXPORTED_PAGES_PER_ACTION } from "../../authoring/crawl/bounds";
import { runOnce } from "../../authoring/worker";
import { enginePath } from "../../platform/paths";
import { addExamples, argumentOption, dataOption, type Pairs } from "../command";
import { DIST } from "../dist";
import { EXIT } from "../exit-status";
import { holdingInterrupts } from "../hold-interrupts";
import { displayPath, printProblem } from "../problems";
import { addRunOptions, dataArgument, runSettings, type RunOptions } from "../run-options";
import { pagesOption, wrapperNamed } from "../wrapper-argument";

interface Options extends RunOptions {
  readonly out: string;
  readonly arg: Pairs;
  readonly data?: string;
  readonly pages?: number;
}

export function define(command: Command): void {
  command
    .argument("<WRAPPER>", "a .dl4wreport folder")
    .argument("[ACTION]", "the action to start from (default: the initial action)")
    .requiredOption(
      "--out <PATH>",
      "a file that ends in .html for one page, or else a folder for linked pages",
    )
    .addOption(argumentOption())
    .addOption(dataOption())
    .addOption(pagesOption(String(EXPORTED_PAGES_PER_ACTION)));
  addRunOptions(command).action(exportPages);
  addExamples(
    command,
    "export Sales.dl4wreport --out sales.html",
    "export Sales.dl4wreport --out demo --data big-client",
  );
}

async function exportPages(given: string, action: string | undefined, options: Options): Promise<void> {
  const request = {
    folder: wrapperNamed(given),
    action,
    arguments: [...options.arg].map(([name, value]) => ({ name, value })),
    data: dataArgument(options.data),
    out: enginePath(options.out),
    pagesPerAction: options.pages ?? EXPORTED_PAGES_PER_ACTION,
    settings: runSettings(options),
  };
  const outcome = await holdingInterrupts((signal) => runOnce(DIST, "export", request, { signal }));
  if (outcome.kind === "refused") {
    for (const error of outcome.errors) printProblem(error);
    process.exitCode = EXIT.errors;
    return;
  }
  for (const warning of outcome.warnings) printProblem(warning);
  console.log(`Exported ${counted(outcome.pageCount, "page")}. Open ${displayPath(outcome.start)}`);
}
