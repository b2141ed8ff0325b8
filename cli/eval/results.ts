import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Outcome } from "../../engine/report";
import { startOf } from "../../engine/text/text-file";
import { writeWhole } from "../../platform/write";
import type { Printed } from "../../preview/console/printed";
import { displayPath, inert, printProblem } from "../problems";
import { printFailure } from "../run-options";

/** Prints a result or its failure, and saves its files in `out`. False if the script had errors. */
export function deliver(
  { result, failure }: Outcome<Printed>,
  scriptPath: string,
  out: string | undefined,
): boolean {
  if (failure) {
    printFailure(failure);
    return false;
  }
  writeText(result.output, process.stdout);
  for (const file of result.files) {
    if (out === undefined) console.error(`${path.basename(file)} was not saved: give --out DIR to keep it.`);
    else console.error(`Saved ${displayPath(save(file, out))}`);
  }
  for (const message of result.errors) printProblem({ ...startOf(scriptPath), severity: "error", message });
  return result.errors.length === 0;
}

/** A line from `sys log:`. */
export function printLog(text: string): void {
  writeText(`${text}\n`, process.stderr);
}

/** A pipe gets the exact text. A terminal gets none of the characters that would steer it. */
function writeText(text: string, stream: NodeJS.WriteStream): void {
  stream.write(stream.isTTY ? inert(text.replaceAll("\r\n", "\n")) : text);
}

/** The script chose the name, so it must not replace a file that is there. */
function save(file: string, folder: string): string {
  const { name, ext } = path.parse(file);
  let target = path.resolve(folder, name + ext);
  for (let count = 2; existsSync(target); count++) target = path.resolve(folder, `${name} ${count}${ext}`);
  writeWhole(target, readFileSync(file));
  return target;
}
