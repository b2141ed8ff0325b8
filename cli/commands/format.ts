import type { Command } from "commander";
import { isScriptName, Project } from "../../engine/analysis";
import { formatFile } from "../../engine/format";
import { relativeTo } from "../../engine/paths";
import { applyEdits } from "../../engine/text/problem";
import { requireTextFile } from "../../engine/text/text-file";
import { isPageName } from "../../engine/wrapper/names";
import { diskFiles } from "../../platform/disk";
import { rewriteText } from "../../platform/write";
import { targetsOf, type Target } from "../check/targets";
import { addExamples } from "../command";
import { EXIT } from "../exit-status";
import { displayPath, printProblem } from "../problems";
import { addLanguageOptions, languageSettings, type LanguageOptions } from "../run-options";

interface Options extends LanguageOptions {
  readonly check?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<PATH...>", "wrappers, pages, .fscript files, or folders that hold them")
    .option("--check", "change nothing; list the files that would change, and exit with 1 if there are any");
  addLanguageOptions(command).action(format);
  addExamples(command, "format Sales.dl4wreport", "format . --check");
}

function format(words: string[], options: Options): void {
  const disk = diskFiles();
  const project = new Project(disk, languageSettings(options));
  for (const path of new Set(targetsOf(disk, words).flatMap((target) => pathsOf(project, target)))) {
    const report = project.report(path);
    const file = requireTextFile(disk, path);
    const template = report.syntax(path)?.template;
    const { edits, error } = formatFile({ file, template }, { rulings: report.configuration().rulings });
    if (error) printProblem({ ...error, file, message: `${error.message} The file is left as it is.` });
    if (edits.length > 0) {
      if (!options.check) rewriteText(file, applyEdits(file.text, edits));
      console.log(displayPath(path));
    }
    if (error || (options.check && edits.length > 0)) process.exitCode = EXIT.errors;
  }
}

/** In a wrapper, only pages that Daylite merges: in any other, the inside of a "tag" is part of the page. */
function pathsOf(project: Project, { path, within }: Target): string[] {
  const report = project.report(path);
  if (within === undefined) {
    const isTemplate = report.wrapper() ? report.templates().includes(path) : isPageName(path);
    return isTemplate || isScriptName(path) ? [path] : [];
  }
  const all = [...report.templates(), ...report.paths().filter(isScriptName)];
  return all.filter((each) => relativeTo(within, each) !== undefined);
}
