import type { Command } from "commander";
import { addAction } from "../../authoring/scaffold/add-action";
import { addExamples } from "../command";
import { DIST } from "../dist";
import { holdingInterrupts } from "../hold-interrupts";
import { displayPath } from "../problems";
import { wrapperNamed } from "../wrapper-argument";

export function define(command: Command): void {
  command
    .argument("<WRAPPER>", "a .dl4wreport folder")
    .argument("<ACTION>", "the name that links will use")
    .option("--convert", "allow a binary Info.plist to be rewritten as XML", false)
    .action(async (given: string, name: string, { convert }: { convert: boolean }) => {
      const folder = wrapperNamed(given);
      console.log(displayPath(await holdingInterrupts(() => addAction({ folder, name, convert }, DIST))));
    });
  addExamples(command, "add-action Sales.dl4wreport details");
}
