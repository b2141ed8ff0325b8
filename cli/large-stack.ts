import { once } from "node:events";
import path from "node:path";
import { OUT_OF_STACK } from "../engine/fscript/runtime";
import { DIST } from "./dist";

const STACK_MB = 256;

/**
 * The main thread's stack ends long before the call depth limit, and starting a thread for every run would
 * be slow. So a command that fails for want of stack is run again in a thread, and takes its exit status.
 * @param input What the command has already read from standard input.
 * @returns False if the failure is of another kind, and so is the caller's to report.
 */
export async function retriedWithLargeStack(
  failure: { readonly message: string } | undefined,
  input = "",
): Promise<boolean> {
  if (failure?.message !== OUT_OF_STACK) return false;
  const { isMainThread, Worker } = await import("node:worker_threads");
  if (!isMainThread) return false;
  const worker = new Worker(path.join(DIST, "dlreport.mjs"), {
    argv: process.argv.slice(2),
    // A thread never ends while it has input that it does not read.
    stdin: input !== "",
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  worker.stdin?.end(input);
  [process.exitCode] = (await once(worker, "exit")) as [number];
  return true;
}
