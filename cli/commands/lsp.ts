import type { Command } from "commander";
import { serveOnStandardStreams } from "../../server/start";
import { addExamples } from "../command";

export function define(command: Command): void {
  addExamples(command, "lsp --stdio")
    .option("--stdio", "speak on standard input and output, which is the only way")
    // The server library reads this one from the command line itself.
    .option("--clientProcessId <pid>", "exit when this process has ended")
    .action(serveOnStandardStreams);
}
