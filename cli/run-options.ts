import { statSync } from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import {
  loadScenario,
  UnknownScenarioError,
  type Scenario,
  type ScenarioRequest,
} from "../engine/daylite/scenario";
import { DEFAULT_LIMITS, LIMIT_TERMS, type Limits } from "../engine/fscript/runtime/limits";
import type { Failure, RunSettings } from "../engine/report";
import { delimitersNamed } from "../engine/template/delimiters";
import { isRuling, RULINGS, type Ruling } from "../engine/template/rulings";
import { enginePath } from "../platform/paths";
import { UsageError } from "./exit-status";
import { displayPlace, printProblem } from "./problems";

export interface LanguageOptions {
  readonly ruling: readonly Ruling[];
  readonly delimiters?: string;
}

export interface RunOptions extends LanguageOptions {
  readonly limit: Partial<Limits>;
}

const LONGEST_TRACE = 12;
const LIMITS_BY_FLAG = new Map(
  // Object.keys forgets that these are the names of limits.
  (Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]).map((name) => [
    name.replace(/[A-Z]/, "-$&").toLowerCase(),
    name,
  ]),
);

/** The flags of every command that reads templates. */
export function addLanguageOptions(command: Command): Command {
  const rulings = Object.keys(RULINGS).join(", ");
  const ruling = new Option("--ruling <NAME>", `follow MiscMerge on one point: ${rulings}; may be repeated`);
  const delimiters = new Option("--delimiters <PAIR>", "[[ ]] or {{ }}, instead of detecting the pair");
  return command
    .addOption(ruling.default([], "none").argParser(addRuling))
    .addOption(delimiters.choices(["auto", "brackets", "braces"]));
}

/** The flags of every command that runs report code. */
export function addRunOptions(command: Command): Command {
  const defaults = [...LIMITS_BY_FLAG].map(
    ([flag, name]) => `${flag}=${DEFAULT_LIMITS[name]} ${LIMIT_TERMS[name].unit}`,
  );
  const limit = new Option("--limit <NAME=NUMBER>", "change a limit; may be repeated");
  return addLanguageOptions(command.addOption(limit.default({}, defaults.join(", ")).argParser(addLimit)));
}

export function languageSettings({
  ruling,
  delimiters,
}: LanguageOptions): Pick<RunSettings, "rulings" | "delimiters"> {
  return { rulings: ruling, delimiters: delimitersNamed(delimiters) };
}

export function runSettings(options: RunOptions): RunSettings {
  return { ...languageSettings(options), limits: options.limit };
}

/** `--data` as the engine takes it: a file's absolute path, or a scenario's name. */
export function dataArgument(data: string | undefined): string | undefined {
  const isFile =
    data !== undefined &&
    (/[\\/]|\.jsonc?$/i.test(data) || statSync(data, { throwIfNoEntry: false })?.isFile());
  return isFile ? enginePath(data) : data;
}

/** Loads what `--data` names, and prints its warnings. */
export function scenarioFor(request: ScenarioRequest): Scenario {
  try {
    const scenario = loadScenario({ ...request, data: dataArgument(request.data) });
    for (const problem of scenario.problems) if (problem.severity === "warning") printProblem(problem);
    return scenario;
  } catch (error) {
    throw error instanceof UnknownScenarioError ? new UsageError(error.message) : error;
  }
}

/** Prints a failure, and the blocks and tags that led to it. */
export function printFailure(failure: Failure): void {
  printProblem(failure);
  for (const { label, place } of failure.trace.slice(0, LONGEST_TRACE)) {
    console.error(`    in ${label.replace(/\p{Cc}/gu, " ")} at ${displayPlace(place)}`);
  }
  if (failure.trace.length > LONGEST_TRACE)
    console.error(`    and ${failure.trace.length - LONGEST_TRACE} more`);
}

function addLimit(pair: string, earlier: Partial<Limits>): Partial<Limits> {
  const [flag = "", number] = pair.split("=");
  const name = LIMITS_BY_FLAG.get(flag);
  if (!name) throw new InvalidArgumentError(`The limits are: ${[...LIMITS_BY_FLAG.keys()].join(", ")}.`);
  const value = Number(number);
  if (!(value > 0 && Number.isFinite(value)))
    throw new InvalidArgumentError(`Give a number above 0, as in ${flag}=${DEFAULT_LIMITS[name]}.`);
  return { ...earlier, [name]: value };
}

function addRuling(name: string, earlier: readonly Ruling[]): Ruling[] {
  if (!isRuling(name)) throw new InvalidArgumentError(`The rulings are: ${Object.keys(RULINGS).join(", ")}.`);
  return [...earlier, name];
}
