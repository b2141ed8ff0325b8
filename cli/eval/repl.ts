import path from "node:path";
import { createInterface, type CompleterResult, type Interface } from "node:readline";
import { isUnfinished } from "../../engine/console/typing";
import { DEFAULT_LIMITS } from "../../engine/fscript/runtime/limits";
import type { Failure } from "../../engine/report";
import { type Place, SourceFile } from "../../engine/text/source-file";
import type { ReplService, ReplSetup } from "../../preview/console/repl/service";
import { SupervisedWorker, WorkerFailure } from "../../preview/supervision/supervised-worker";
import { DIST } from "../dist";
import { HISTORY_SIZE, loadHistory, saveHistory } from "./history";
import { deliver } from "./results";

const PROMPT = "> ";
const MORE_PROMPT = "… ";
/** The thread needs room for the mock data besides what its scripts may use. */
const SPARE_MEMORY_MB = 1024;

/** Reads scripts from the terminal until it ends. They share their variables and the database. */
export class Repl {
  private readonly worker: SupervisedWorker<ReplService>;
  private readonly terminal: Interface;
  private unfinished = "";
  private running: AbortController | undefined;

  constructor(
    setup: ReplSetup,
    private readonly out: string | undefined,
  ) {
    const memoryMb = (setup.settings.limits?.memory ?? DEFAULT_LIMITS.memory) + SPARE_MEMORY_MB;
    this.worker = new SupervisedWorker(path.join(DIST, "repl.mjs"), { memoryMb, data: setup });
    this.terminal = createInterface({
      input: process.stdin,
      output: process.stdout,
      prompt: PROMPT,
      history: loadHistory(),
      historySize: HISTORY_SIZE,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) =>
        void this.complete(line).then((result) => done(null, result)),
    });
    this.terminal.on("history", saveHistory).on("SIGINT", () => this.interrupt());
  }

  async run(): Promise<void> {
    let isOpen = true;
    this.terminal.once("close", () => (isOpen = false)).prompt();
    try {
      for await (const line of this.terminal) {
        const text = this.unfinished + line;
        this.unfinished = isUnfinished(text) ? `${text}\n` : "";
        if (this.unfinished === "" && text.trim() !== "") await this.enter(text);
        this.terminal.setPrompt(this.unfinished === "" ? PROMPT : MORE_PROMPT);
        if (isOpen) this.terminal.prompt();
      }
      console.log();
    } finally {
      this.terminal.close();
      await this.worker.close();
    }
  }

  private async enter(text: string): Promise<void> {
    const { signal } = (this.running = new AbortController());
    try {
      const outcome = await this.worker.call("enter", text, {
        signal,
        onProgress: ({ label }) => console.error(label),
      });
      if (outcome.failure) deliver({ failure: revived(outcome.failure) }, "<input>", this.out);
      // An assignment answers void, which needs no line of its own.
      else if (outcome.result.output !== "\n") deliver(outcome, "<input>", this.out);
    } catch (error) {
      if (!(error instanceof WorkerFailure)) throw error;
      console.error(error.reason === "thrown" ? error.message : `${error.message} Its variables are gone.`);
    } finally {
      this.running = undefined;
    }
  }

  private async complete(line: string): Promise<CompleterResult> {
    const found = await this.worker.call("complete", this.unfinished + line).catch(() => undefined);
    return [found?.names ?? [], found?.word ?? ""];
  }

  /** Stops the script that runs, else drops what is typed, else leaves. */
  private interrupt(): void {
    if (this.running) return this.running.abort();
    if (this.unfinished === "" && this.terminal.line === "") return this.terminal.close();
    this.unfinished = "";
    this.terminal.setPrompt(PROMPT);
    this.terminal.write(null, { ctrl: true, name: "e" });
    this.terminal.write(null, { ctrl: true, name: "u" });
  }
}

/** A source file crosses threads as plain data, without its methods. */
function revived(failure: Failure): Failure {
  const placed = ({ file, span }: Place): Place => ({ file: new SourceFile(file.path, file.text), span });
  return {
    ...failure,
    ...placed(failure),
    trace: failure.trace.map(({ label, place }) => ({ label, place: placed(place) })),
  };
}
