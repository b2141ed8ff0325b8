import type { Command } from "commander";
import { installReport } from "../../authoring/shipping/install";
import { addExamples } from "../command";
import { EXIT } from "../exit-status";
import { holdingInterrupts } from "../hold-interrupts";
import { printProblem } from "../problems";
import { wrapperNamed } from "../wrapper-argument";

interface Options {
  readonly to?: string;
  readonly force: boolean;
}

export function define(command: Command): void {
  command
    .argument("<WRAPPER>", "a .dl4wreport folder")
    .option("--to <DIR>", "Daylite's templates folder, if it is not in the usual place")
    .option("--force", "install even though the report has errors", false)
    .action(install);
  addExamples(command, "install Sales.dl4wreport", "install Sales.dl4wreport --to /Volumes/Office/Templates");
}

async function install(given: string, { to = "", force }: Options): Promise<void> {
  const outcome = await holdingInterrupts(() => installReport({ folder: wrapperNamed(given), to, force }));
  if (outcome.kind === "installed") return console.log(outcome.summary);
  process.exitCode = EXIT.errors;
  if (outcome.kind === "clash") return printProblem(outcome.error);
  for (const error of outcome.errors) printProblem(error);
  console.error("Nothing was installed, since the report has errors. --force installs it all the same.");
}
