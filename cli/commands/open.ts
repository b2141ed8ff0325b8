import path from "node:path";
import type { Command } from "commander";
import { installedVSCode, launchVSCode, THIS_MACHINE } from "../../authoring/installed-vscode";
import { addExamples } from "../command";
import { UsageError } from "../exit-status";
import { wrapperNamed } from "../wrapper-argument";

export function define(command: Command): void {
  command.argument("<WRAPPER>", "a .dl4wreport folder").action(open);
  addExamples(command, "open Sales.dl4wreport");
}

async function open(given: string): Promise<void> {
  const folder = path.normalize(wrapperNamed(given));
  const code = installedVSCode(THIS_MACHINE);
  if (code === undefined) throw new UsageError("VS Code was not found. Put its `code` command on the PATH.");
  if (!(await launchVSCode(code, [folder]))) throw new UsageError(`${code} did not open the report.`);
}
