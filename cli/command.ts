import { InvalidArgumentError, Option, type Command } from "commander";

/** What each file in `commands/` exports. Its action sets `process.exitCode`, or throws. */
export interface CommandModule {
  define(command: Command): void;
}

/** Adds examples to `--help`, each a command line without the leading `dlreport`. */
export function addExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  dlreport ${example}`);
  return command.addHelpText(
    "after",
    `\n${examples.length > 1 ? "Examples" : "Example"}:\n${lines.join("\n")}`,
  );
}

export type Pairs = ReadonlyMap<string, string>;

/** A repeatable `--flag NAME=VALUE`. Its value is `Pairs`. */
export function pairsOption(flags: string, description: string): Option {
  return new Option(flags, description)
    .default(new Map(), "none")
    .argParser((pair: string, earlier: Pairs) => {
      const equals = pair.indexOf("=");
      if (equals < 1) throw new InvalidArgumentError('Give a name, then "=", then its value.');
      return new Map([...earlier, [pair.slice(0, equals), pair.slice(equals + 1)]]);
    });
}

export function argumentOption(): Option {
  return pairsOption("--arg <NAME=VALUE>", "an argument, as a link would send it; may be repeated");
}

export function dataOption(): Option {
  return new Option("--data <FILE|SCENARIO>", "a mock file, or the name of a scenario");
}
