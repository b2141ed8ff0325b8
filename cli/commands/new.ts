import path from "node:path";
import { Option, type Command } from "commander";
import { newReport } from "../../authoring/scaffold/new-report";
import { TEMPLATE_NAMES, type TemplateName } from "../../authoring/scaffold/report-templates";
import { enginePath } from "../../platform/paths";
import { addExamples } from "../command";
import { DIST } from "../dist";
import { holdingInterrupts } from "../hold-interrupts";
import { displayPath } from "../problems";

interface Options {
  readonly template: TemplateName;
  readonly entity: string;
}

export function define(command: Command): void {
  command
    .argument("<NAME>", "the report's name, with the folder to put it in if that is not this one")
    .addOption(new Option("--template <KIND>", "what to start from").choices(TEMPLATE_NAMES).default("list"))
    .option("--entity <NAME>", "the kind of record to show", "Contact")
    .action(async (given: string, options: Options) => {
      const place = { parent: enginePath(path.dirname(given)), name: path.basename(given) };
      console.log(displayPath(await holdingInterrupts(() => newReport({ ...place, ...options }, DIST))));
    });
  addExamples(command, "new People", 'new "reports/Project Status" --template chart --entity Project');
}
