import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { type Command, Option } from "commander";
import { type Format, FORMATS } from "../../engine/console/formats/names";
import { DEFAULT_LIMITS, limitPhrase, MEGABYTE } from "../../engine/fscript/runtime";
import { InputError } from "../../engine/text/problem";
import type { SourceFile } from "../../engine/text/source-file";
import { requireTextFile, startOf, TextFile } from "../../engine/text/text-file";
import { wrapperOf } from "../../engine/wrapper/names";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { runAndPrint } from "../../preview/console/printed";
import { type InputFiles, removeScratch, RunFiles, scratchPath } from "../../preview/console/run-files";
import { ConsoleSession } from "../../preview/console/session";
import { addExamples, argumentOption, dataOption, type Pairs, pairsOption } from "../command";
import { deliver, printLog } from "../eval/results";
import { EXIT, UsageError } from "../exit-status";
import { retriedWithLargeStack } from "../large-stack";
import { addRunOptions, dataArgument, type RunOptions, runSettings, scenarioFor } from "../run-options";

interface Options extends RunOptions {
  readonly script?: string;
  readonly arg: Pairs;
  readonly data?: string;
  readonly format: Format;
  readonly file: Pairs;
  readonly path: Pairs;
  readonly out?: string;
}

/** A script that is run again with a larger stack leaves out the lines that it has logged already. */
const LINES_LOGGED = "linesLogged";

export function define(command: Command): void {
  command
    .argument("[FILE]", "the script, or - for standard input; with none, a terminal gets a REPL")
    .option("-e, --script <SCRIPT>", "the script's text, in place of a file")
    .addOption(argumentOption())
    .addOption(dataOption())
    .addOption(new Option("--format <FORMAT>", "how to write the result").choices(FORMATS).default("print"))
    .addOption(
      pairsOption(
        "--file <NAME=PATH>",
        "a variable with the path of a private copy of a file; may be repeated",
      ),
    )
    .addOption(
      pairsOption(
        "--path <NAME=PATH>",
        "a variable with the path of a file that the script may read; may be repeated",
      ),
    )
    .option("--out <DIR>", "where to save the files that the result names under kosmicFile");
  addExamples(
    addRunOptions(command),
    `eval -e "objectContext resultCountForEntityNamed:'Contact'"`,
    "eval totals.fscript --arg year=2026 --format json",
    "eval convert.fscript --file input=people.txt --out converted",
  ).action(async (path: string | undefined, options: Options) => {
    const scratch = scratchPath();
    try {
      await evaluate(path, options, scratch);
    } finally {
      removeScratch(scratch);
    }
  });
}

async function evaluate(path: string | undefined, options: Options, scratch: string): Promise<void> {
  const [settings, inputs] = [runSettings(options), inputFiles(options)];
  const file = await scriptOf(path, options);
  const files = diskFiles();
  const wrapperFolder = wrapperOf(enginePath(path === undefined || path === "-" ? "script.fscript" : path));
  // These report what cannot be read before anything runs, for a REPL too.
  const scenario = scenarioFor({ files, wrapperFolder, data: options.data });
  const runFiles = new RunFiles(scratch, inputs);

  if (!file) {
    const { Repl } = await import("../eval/repl");
    const { data, arg, format, out } = options;
    console.log(
      `F-Script, on the scenario "${scenario.name}". Tab completes, Ctrl+C stops a script, Ctrl+D leaves.`,
    );
    return new Repl(
      { wrapperFolder, data: dataArgument(data), arguments: arg, settings, inputs, scratch, format },
      out,
    ).run();
  }
  const linesShown = Number(getEnvironmentData(LINES_LOGGED) ?? 0);
  let linesLogged = 0;
  const log = (text: string): void => {
    if (++linesLogged > linesShown) printLog(text);
  };
  const session = new ConsoleSession({ ...settings, files, scenario, arguments: options.arg, log }, runFiles);
  const outcome = runAndPrint(session, { file, span: { start: 0, end: file.text.length } }, options.format);
  runFiles.close();
  setEnvironmentData(LINES_LOGGED, linesLogged);
  if (await retriedWithLargeStack(outcome.failure, path === "-" ? file.text : "")) return;
  process.exitCode = deliver(outcome, file.path, options.out) ? EXIT.fine : EXIT.errors;
}

function inputFiles({ arg, file, path }: Options): InputFiles {
  const names = [...arg.keys(), ...file.keys(), ...path.keys()];
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new UsageError(`"${repeated}" is given by more than one of --arg, --file and --path.`);
  const absolute = (pairs: Pairs): Pairs =>
    new Map(Array.from(pairs, ([name, given]) => [name, enginePath(given)]));
  return { copies: absolute(file), originals: absolute(path) };
}

/** Undefined asks for a REPL. */
async function scriptOf(
  path: string | undefined,
  { script, limit }: Options,
): Promise<SourceFile | undefined> {
  if (script !== undefined && path !== undefined) throw new UsageError("Give a file or -e, not both.");
  if (script !== undefined) return TextFile.from("<script>", script);
  if (path === undefined) {
    if (process.stdin.isTTY) return undefined;
    throw new UsageError("Give a script: a file, - for standard input, or -e SCRIPT.");
  }
  const limits = { ...DEFAULT_LIMITS, ...limit };
  if (path !== "-") return requireTextFile(diskFiles(limits.fileSize * MEGABYTE), enginePath(path));
  const pieces: Uint8Array[] = [];
  let size = 0;
  // With no encoding set, a stream gives bytes.
  for await (const piece of process.stdin as AsyncIterable<Uint8Array>) {
    pieces.push(piece);
    if ((size += piece.length) > limits.fileSize * MEGABYTE) {
      throw new InputError(`The script is over ${limitPhrase("fileSize", limits)}.`, startOf("<stdin>"));
    }
  }
  return TextFile.from("<stdin>", Buffer.concat(pieces));
}
