import { Option, type Command } from "commander";
import { applySafeFixes, Project, type Diagnostic, type Overrides } from "../../engine/analysis";
import { withBuffers } from "../../engine/buffers";
import type { Files } from "../../engine/files";
import { diskFiles } from "../../platform/disk";
import { rewriteText } from "../../platform/write";
import { PRINTERS } from "../check/formats";
import { targetsOf, type Target } from "../check/targets";
import { addExamples } from "../command";
import { EXIT } from "../exit-status";
import { displayPath } from "../problems";
import { addLanguageOptions, languageSettings, type LanguageOptions } from "../run-options";

interface Options extends LanguageOptions {
  readonly format: keyof typeof PRINTERS;
  readonly fix?: boolean;
}

/** One fix may uncover the next, as a missing period hides the rest of its script. */
const MOST_ROUNDS = 50;

export function define(command: Command): void {
  command
    .argument("<PATH...>", "wrappers, single files, or folders that hold them")
    .addOption(
      new Option("--format <FORMAT>", "how to print the problems")
        .choices(Object.keys(PRINTERS))
        .default("text"),
    )
    .option("--fix", "apply the safe fixes, and list what is left")
    .action(check);
  addLanguageOptions(command);
  addExamples(
    command,
    "check Sales.dl4wreport",
    "check . --format sarif > problems.sarif",
    "check Sales.dl4wreport --fix",
  );
}

function check(paths: string[], options: Options): void {
  const disk = diskFiles();
  const overrides = languageSettings(options);
  const byPath = new Map<string, readonly Diagnostic[]>();
  for (const target of targetsOf(disk, paths)) {
    if (options.fix) fix(disk, overrides, target);
    const project = new Project(disk, overrides);
    for (const path of pathsOf(project, target)) byPath.set(path, project.problems(path));
  }
  const diagnostics = [...byPath.values()].flat();
  PRINTERS[options.format](diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const isUnreadable = errors.some(({ code }) => code === "unreadable-file");
  process.exitCode = isUnreadable ? EXIT.usage : errors.length > 0 ? EXIT.errors : EXIT.fine;
}

function pathsOf(project: Project, { path, within }: Target): string[] {
  return within === undefined
    ? [path]
    : project.checkedPaths(path).filter((each) => within === path || each.startsWith(`${within}/`));
}

/** Works in memory, so that each file is written once. */
function fix(disk: Files, overrides: Overrides, target: Target): void {
  const buffers = new Map<string, string>();
  const project = new Project(withBuffers(disk, buffers), overrides);
  for (const path of pathsOf(project, target)) {
    const first = applySafeFixes(project.problems(path));
    let count = 0;
    for (let round = 0, fixed = first; fixed && round < MOST_ROUNDS; round++) {
      count += fixed.fixCount;
      buffers.set(path, fixed.text);
      project.changed(path);
      fixed = applySafeFixes(project.problems(path));
    }
    const text = buffers.get(path);
    if (!first || text === undefined) continue;
    rewriteText(first.file, text);
    console.error(`${displayPath(path)}: fixed ${count} ${count === 1 ? "problem" : "problems"}`);
  }
}
