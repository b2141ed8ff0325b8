import { InvalidArgumentError, type Command } from "commander";
import { builtInScenario } from "../../engine/daylite/mock/scenario-files";
import type { Files } from "../../engine/files";
import { InputError } from "../../engine/text/problem";
import type { Place } from "../../engine/text/source-file";
import { readTextFile, startOf } from "../../engine/text/text-file";
import { wrapperOf } from "../../engine/wrapper/names";
import { loadWrapper } from "../../engine/wrapper/wrapper";
import { wrapperProblems } from "../../engine/wrapper/wrapper-problems";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { Preview, type PreviewOptions } from "../../preview/host/preview";
import type { Run } from "../../preview/host/runs";
import type { SourceLink } from "../../preview/inspection/source-link";
import { describeFailure } from "../../preview/protocol/failure";
import { ROUTES } from "../../preview/render/addresses";
import { addExamples, dataOption } from "../command";
import { DIST } from "../dist";
import { UsageError } from "../exit-status";
import { printProblem } from "../problems";
import { addRunOptions, dataArgument, type RunOptions, runSettings, scenarioFor } from "../run-options";

interface Options extends RunOptions {
  readonly data?: string;
  readonly port?: number;
}

export function define(command: Command): void {
  command
    .argument("<WRAPPER>", "a .dl4wreport folder")
    .addOption(dataOption())
    .option("--port <N>", "the port to listen on, instead of any that is free", portNumber)
    .action(serve);
  addRunOptions(command);
  addExamples(command, "serve Sales.dl4wreport", "serve Sales.dl4wreport --data awkward --port 8040");
}

async function serve(given: string, options: Options): Promise<void> {
  const files = diskFiles();
  const folder = wrapperOf(enginePath(given)) ?? enginePath(given);
  if (!files.list(folder)) throw new UsageError(`There is no folder ${given}. Give a .dl4wreport wrapper.`);
  const wrapper = loadWrapper(files, folder);
  const fault = wrapperProblems(files, wrapper).find(({ severity }) => severity === "error");
  if (!wrapper.initialAction && fault) throw new InputError(fault.message, fault);
  // To refuse mock data that is wrong. A built-in scenario never is, and may be slow to make.
  if (!builtInScenario(options.data ?? "")) scenarioFor({ files, wrapperFolder: folder, data: options.data });

  const data = dataArgument(options.data);
  const preview = await listen({
    folder,
    dist: DIST,
    port: options.port,
    data,
    settings: runSettings(options),
  });
  preview.runs.on("ran", failurePrinter(preview));
  console.log(preview.initialUrl());
  console.log(`With toolbar and inspector: ${preview.gate.root}/${ROUTES.own}/workbench`);
  console.log("The page follows each saved change. Press Ctrl+C to stop.");
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void preview.close());
}

async function listen(options: PreviewOptions): Promise<Preview> {
  try {
    return await Preview.start(options);
  } catch (error) {
    const code = error instanceof Error && "code" in error ? error.code : undefined;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    const cause = code === "EACCES" ? "is not open to this user" : "is in use";
    throw new UsageError(`Port ${options.port} ${cause}. Choose another, or leave out --port.`);
  }
}

/** Each open tab meets the same failure, which is worth telling once. */
function failurePrinter({ sources }: Preview): (run: Run) => void {
  let last: string | undefined;
  return ({ outcome: { failure } }) => {
    const told = failure && describeFailure(failure);
    if (failure && told !== last) {
      const place = failure.link ? placeOf(failure.link, sources.files) : startOf(sources.folder);
      printProblem({ ...place, severity: "error", message: failure.message, code: failure.code });
    }
    last = told;
  };
}

function placeOf(link: SourceLink, files: Files): Place {
  // A file that cannot be read has its failure at its very start.
  const file = link.endLine + link.endCharacter > 0 ? readTextFile(files, link.path) : undefined;
  if (!file) return startOf(link.path);
  const end = file.offsetAt({ line: link.endLine, character: link.endCharacter });
  return { file, span: { start: file.offsetAt(link), end } };
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}
