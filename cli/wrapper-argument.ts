import { InvalidArgumentError, Option } from "commander";
import { InputError } from "../engine/text/problem";
import { startOf } from "../engine/text/text-file";
import { wrapperOf } from "../engine/wrapper/names";
import { diskFiles } from "../platform/disk";
import { enginePath } from "../platform/paths";

/** The wrapper that a command's argument names, or lies in. */
export function wrapperNamed(given: string): string {
  const path = enginePath(given);
  const folder = wrapperOf(path);
  const files = diskFiles();
  const exists = files.list(path) ?? files.read(path);
  if (folder !== undefined && exists !== undefined && files.list(folder)) return folder;
  const message = exists === undefined ? "There is no such report." : "This is not a .dl4wreport folder.";
  throw new InputError(message, startOf(path));
}

/** For the commands that follow links. */
export function pagesOption(usual: string): Option {
  return new Option(
    "--pages <N>",
    `the most pages of one action that links are followed to (default: ${usual})`,
  ).argParser((text) => {
    if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above 0.");
    return Number(text);
  });
}
