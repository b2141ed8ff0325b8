import type { Command } from "commander";
import { TESTED_PAGES_PER_ACTION } from "../../authoring/crawl/bounds";
import { changedLines, headlineOf } from "../../authoring/testing/describe-difference";
import { scenariosToTest } from "../../authoring/testing/scenarios";
import type { ActionResult, Difference, ScenarioResult } from "../../authoring/testing/test-scenario";
import { AuthoringWorker } from "../../authoring/worker";
import { InputError } from "../../engine/text/problem";
import { startOf } from "../../engine/text/text-file";
import { wrapperOf } from "../../engine/wrapper/names";
import { wrappersUnder } from "../../engine/wrapper/walk";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { addExamples, dataOption } from "../command";
import { DIST } from "../dist";
import { EXIT } from "../exit-status";
import { holdingInterrupts } from "../hold-interrupts";
import { coloursFor, displayPath, inert, printProblem } from "../problems";
import { addRunOptions, dataArgument, runSettings, type RunOptions } from "../run-options";
import { pagesOption, wrapperNamed } from "../wrapper-argument";

interface Options extends RunOptions {
  readonly update: boolean;
  readonly data?: string;
  readonly pages?: number;
}

/** One change to a page's head shows in all of an action's pages. */
const DIFFERENCES_SHOWN = 3;

const paint = coloursFor(process.stdout);
const MARKS = { passed: paint.green("pass"), failed: paint.red("FAIL"), skipped: paint.yellow("skip") };

export function define(command: Command): void {
  command
    .argument("<PATH...>", "wrappers, or folders that hold them")
    .option("--update", "store the pages as the new snapshots", false)
    .addOption(dataOption())
    .addOption(pagesOption(`the snapshot's, or ${TESTED_PAGES_PER_ACTION}`));
  addRunOptions(command).action(test);
  addExamples(command, "test .", "test Sales.dl4wreport --update", "test Sales.dl4wreport --data awkward");
}

async function test(paths: string[], options: Options): Promise<void> {
  const folders = new Set(paths.flatMap(wrappersAt));
  const settings = runSettings(options);
  const chosen = dataArgument(options.data);
  const tally = { passed: 0, failed: 0, skipped: 0 };
  const worker = new AuthoringWorker(DIST, settings.limits);
  try {
    for (const folder of folders) {
      for (const data of chosen === undefined ? scenariosToTest(folder) : [chosen]) {
        console.log(paint.bold(inert(`${displayPath(folder)}, with ${displayPath(data)}`)));
        const request = { folder, data, update: options.update, pagesPerAction: options.pages, settings };
        const result = await holdingInterrupts((signal) => worker.run("test", request, { signal }));
        printScenario(result);
        if (result.errors.length > 0) tally.failed++;
        for (const { status } of result.actions) tally[status]++;
      }
    }
  } finally {
    await worker.close();
  }
  console.log(
    `\n${tally.passed} passed, ${tally.failed} failed${tally.skipped > 0 ? `, ${tally.skipped} skipped` : ""}`,
  );
  if (tally.failed > 0) process.exitCode = EXIT.errors;
}

function wrappersAt(given: string): string[] {
  const path = enginePath(given);
  const files = diskFiles();
  if (wrapperOf(path) !== undefined || !files.list(path)) return [wrapperNamed(given)];
  const found = wrappersUnder(files, path);
  if (found.length === 0) throw new InputError("This folder holds no .dl4wreport folder.", startOf(path));
  return found;
}

function printScenario({ errors, actions, snapshot }: ScenarioResult): void {
  if (errors.length > 0) console.log(`  ${MARKS.failed}  nothing could be run`);
  for (const error of errors) printProblem(error);
  actions.forEach(printAction);
  if (snapshot?.state === "absent")
    console.log(paint.dim("  There is no snapshot to compare with. --update stores one."));
  if (snapshot?.state === "written") console.log(`  Stored ${displayPath(snapshot.path)}`);
  if (snapshot?.state === "withheld") console.log("  No snapshot was stored, since the report has errors.");
  if (actions.some(({ differences }) => differences.length > 0))
    console.log("  If the change is meant, --update stores it.");
}

function printAction({ action, status, remark, errors, differences }: ActionResult): void {
  console.log(`  ${MARKS[status]}  ${inert(action)} ${paint.dim(`(${inert(remark)})`)}`);
  for (const error of errors) printProblem(error);
  differences.slice(0, DIFFERENCES_SHOWN).forEach(printDifference);
  const more = differences.length - DIFFERENCES_SHOWN;
  if (more > 0) console.log(`        ${more} more of its pages ${more === 1 ? "differs" : "differ"}.`);
}

function printDifference(difference: Difference): void {
  console.log(`        ${inert(headlineOf(difference))}`);
  for (const line of changedLines(difference)) {
    const tint = line.startsWith("+") ? paint.green : line.startsWith("-") ? paint.red : paint.dim;
    console.log(`        ${tint(inert(line))}`);
  }
}
