import type { Format } from "../../../engine/console/formats/names";
import { completionsAt } from "../../../engine/console/typing";
import { loadScenario } from "../../../engine/daylite/scenario";
import type { Outcome, RunSettings } from "../../../engine/report";
import { SourceFile } from "../../../engine/text/source-file";
import { diskFiles } from "../../../platform/disk";
import type { Call } from "../../supervision/calls";
import { type Printed, runAndPrint } from "../printed";
import { type InputFiles, RunFiles } from "../run-files";
import { ConsoleSession } from "../session";

export interface ReplSetup {
  readonly wrapperFolder: string | undefined;
  readonly data: string | undefined;
  readonly arguments: ReadonlyMap<string, string>;
  readonly settings: RunSettings;
  readonly inputs: InputFiles;
  readonly scratch: string;
  readonly format: Format;
}

/** A REPL's variables and database live in a thread of their own, so that Ctrl+C can stop a script and keep them. */
export class ReplService {
  readonly #setup: ReplSetup;
  #session: ConsoleSession | undefined;
  #call: Call | undefined;
  #entries = 0;

  constructor(setup: ReplSetup) {
    this.#setup = setup;
  }

  enter(text: string, call: Call): Outcome<Printed> {
    this.#call = call;
    const file = new SourceFile(`<input ${++this.#entries}>`, text);
    return runAndPrint(this.#open(), { file, span: { start: 0, end: text.length } }, this.#setup.format);
  }

  complete(text: string): { word: string; names: string[] } {
    const { workspace, run } = this.#open();
    return completionsAt(text, workspace, run.runtime, run.request.scenario.database.model);
  }

  #open(): ConsoleSession {
    const { wrapperFolder, data, settings, inputs, scratch } = this.#setup;
    const files = diskFiles();
    return (this.#session ??= new ConsoleSession(
      {
        ...settings,
        files,
        scenario: loadScenario({ files, wrapperFolder, data }),
        arguments: this.#setup.arguments,
        interrupted: () => this.#call?.interrupted() ?? false,
        // A line sent as progress arrives before the result that follows it.
        log: (label) => this.#call?.progress({ label, fraction: 0 }),
      },
      new RunFiles(scratch, inputs),
    ));
  }
}
