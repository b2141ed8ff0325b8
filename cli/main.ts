#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError } from "../engine/text/problem";
import { version } from "../package.json";
import type { CommandModule } from "./command";
import { EXIT, UsageError, type ExitStatus } from "./exit-status";
import { printProblem } from "./problems";

type Loading = Promise<CommandModule>;

/** Only the command in use is loaded, so that none pays for another's libraries. */
const COMMANDS: [name: string, summary: string, load: () => Loading][] = [
  ["new", "Start a new report", (): Loading => import("./commands/new")],
  ["add-action", "Add a page to a report", (): Loading => import("./commands/add-action")],
  ["open", "Open a report in VS Code", (): Loading => import("./commands/open")],
  ["check", "List the problems that the editor would show", (): Loading => import("./commands/check")],
  ["format", "Lay out scripts and tidy tags", (): Loading => import("./commands/format")],
  ["render", "Print an action's merged page", (): Loading => import("./commands/render")],
  ["serve", "Preview a report live in any browser", (): Loading => import("./commands/serve")],
  ["eval", "Run F-Script against mock data", (): Loading => import("./commands/eval")],
  ["import", "Turn a spreadsheet export into mock data", (): Loading => import("./commands/import")],
  ["test", "Render every action and compare with stored snapshots", (): Loading => import("./commands/test")],
  ["export", "Write a report as pages that open without Daylite", (): Loading => import("./commands/export")],
  ["package", "Zip a report for sharing", (): Loading => import("./commands/package")],
  ["install", "Copy a report into Daylite's templates folder", (): Loading => import("./commands/install")],
  ["lsp", "Run the language server", (): Loading => import("./commands/lsp")],
  ["dap", "Run the debug adapter", (): Loading => import("./commands/dap")],
];

async function main(words: string[]): Promise<void> {
  const program = new Command("dlreport")
    .description("Check, preview, test and ship Daylite interactive reports.")
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  const wanted = words[0] === "help" ? words[1] : words[0];
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  await program.parseAsync(words, { from: "user" });
}

function explain(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage;
  if (error instanceof InputError) printProblem({ ...error.place, message: error.message });
  else if (error instanceof UsageError) console.error(`dlreport: ${error.message}`);
  else if (process.env.DLREPORT_DEBUG) console.error(error);
  else
    console.error(`dlreport: a fault of ours stopped this: ${String(error)}. DLREPORT_DEBUG=1 shows where.`);
  return EXIT.usage;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no fault.
  if (error.code === "EPIPE") process.exit();
  process.exit(explain(new UsageError(`The output cannot be written: ${error.message}`)));
});

await main(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = explain(error);
});
