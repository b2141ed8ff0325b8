import { once } from "node:events";
import path from "node:path";
import { type CompleterResult, createInterface, type Interface, type Key } from "node:readline";
import { holdsCode, isUnfinished } from "../../engine/console/typing";
import { DEFAULT_LIMITS } from "../../engine/fscript/runtime/limits";
import type { Failure } from "../../engine/report";
import { InputError } from "../../engine/text/problem";
import { type Place, SourceFile } from "../../engine/text/source-file";
import type { ReplService, ReplSetup } from "../../preview/console/repl/service";
import { SupervisedWorker, WorkerFailure } from "../../preview/supervision/supervised-worker";
import { DIST } from "../dist";
import { printProblem } from "../problems";
import { History, HISTORY_SIZE } from "./history";
import { deliver, printLog } from "./results";

const PROMPT = "> ";
const MORE_PROMPT = "… ";
const INDENT = "  ";
/** Asks the terminal to mark what is pasted, or to stop. */
const PASTE_MARKS = { on: "\x1b[?2004h", off: "\x1b[?2004l" };
/** The thread needs room for the mock data besides what its scripts may use. */
const SPARE_MEMORY_MB = 1024;

/** Reads scripts from the terminal until it ends. They share their variables and the database. */
export class Repl {
  private readonly worker: SupervisedWorker<ReplService>;
  private readonly terminal: Interface;
  private readonly history = new History();
  private unfinished = "";
  private isPasting = false;
  private isOpen = true;
  /** Scripts may be typed ahead, and run in turn. */
  private entered = Promise.resolve();
  private waiting = 0;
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
      history: this.history.lines,
      historySize: HISTORY_SIZE,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) =>
        void this.complete(line).then((result) => done(null, result)),
    });
  }

  async run(): Promise<void> {
    const { terminal } = this;
    const onKey = (_text: unknown, { name }: Key): void => {
      if (name === "paste-start" || name === "paste-end") this.isPasting = name === "paste-start";
    };
    // Leaving in order lets the caller remove the private copies of files.
    const leave = (): void => {
      this.running?.abort();
      terminal.close();
    };
    process.stdin.on("keypress", onKey);
    process.once("SIGHUP", leave).once("SIGTERM", leave);
    process.stdout.write(PASTE_MARKS.on);
    terminal.on("line", (line) => this.take(line)).on("SIGINT", () => this.interrupt());
    this.prompt();
    await once(terminal, "close");
    this.isOpen = false;
    try {
      await this.entered;
    } finally {
      await this.worker.close();
      process.stdout.write(`${PASTE_MARKS.off}\n`);
    }
  }

  /** A paste is one script: a line of it may look finished, while its message goes on in the next. */
  private take(line: string): void {
    const text = this.unfinished + line;
    this.unfinished = this.isPasting || isUnfinished(text) ? `${text}\n` : "";
    if (this.unfinished !== "" || !holdsCode(text)) return this.prompt();
    this.history.add(text);
    this.waiting++;
    this.entered = this.entered.then(async () => {
      await this.enter(text);
      this.waiting--;
      this.prompt();
    });
  }

  private prompt(): void {
    this.terminal.setPrompt(this.unfinished === "" ? PROMPT : MORE_PROMPT);
    if (this.isOpen && this.waiting === 0) this.terminal.prompt(true);
  }

  private async enter(text: string): Promise<void> {
    const { signal } = (this.running = new AbortController());
    try {
      const outcome = await this.worker.call("enter", text, {
        signal,
        onProgress: ({ label }) => printLog(label),
      });
      if (outcome.failure) deliver({ failure: revived(outcome.failure) }, "<input>", this.out);
      else if (!outcome.result.isVoid) deliver(outcome, "<input>", this.out);
    } catch (error) {
      // A result file that cannot be saved need not end the session.
      if (error instanceof InputError) return printProblem({ ...error.place, message: error.message });
      if (!(error instanceof WorkerFailure)) throw error;
      console.error(error.reason === "thrown" ? error.message : `${error.message} Its variables are gone.`);
    } finally {
      this.running = undefined;
    }
  }

  private async complete(line: string): Promise<CompleterResult> {
    if (this.unfinished !== "" && line.trim() === "") return [[INDENT], ""];
    const found = await this.worker.call("complete", this.unfinished + line).catch(() => undefined);
    return [found?.names ?? [], found?.word ?? ""];
  }

  /** Stops the script that runs, else drops what is typed, else leaves. */
  private interrupt(): void {
    if (this.running) return this.running.abort();
    if (this.unfinished === "" && this.terminal.line === "") return this.terminal.close();
    this.unfinished = "";
    this.terminal.write(null, { ctrl: true, name: "e" });
    this.terminal.write(null, { ctrl: true, name: "u" });
    this.prompt();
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
