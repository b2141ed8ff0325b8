import type { Command } from "commander";
import { packageReport } from "../../authoring/shipping/package";
import { counted } from "../../authoring/counted";
import { enginePath } from "../../platform/paths";
import { addExamples } from "../command";
import { EXIT } from "../exit-status";
import { holdingInterrupts } from "../hold-interrupts";
import { displayPath, printProblem } from "../problems";
import { wrapperNamed } from "../wrapper-argument";

export function define(command: Command): void {
  command
    .argument("<WRAPPER>", "a .dl4wreport folder")
    .requiredOption("--out <FILE.zip>", "the archive to write")
    .action(pack);
  addExamples(command, "package Sales.dl4wreport --out Sales.zip");
}

async function pack(given: string, options: { out: string }): Promise<void> {
  const out = enginePath(options.out);
  const outcome = await holdingInterrupts(() => packageReport({ folder: wrapperNamed(given), out }));
  if (outcome.kind === "refused") {
    for (const error of outcome.errors) printProblem(error);
    console.error("Nothing was packaged, since the report has errors.");
    process.exitCode = EXIT.errors;
    return;
  }
  console.log(`Packaged ${counted(outcome.fileCount, "file")} in ${displayPath(out)}.`);
  if (outcome.leftOut.length > 0) console.log(`Left out: ${outcome.leftOut.join(", ")}`);
}
