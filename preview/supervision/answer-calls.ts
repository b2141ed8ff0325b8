import { parentPort } from "node:worker_threads";
import type { FromWorker, Service, ToWorker } from "./calls";

/** The worker's half of a `SupervisedWorker`. Call it once, from the worker's entry file. */
export function answerCalls<S extends Service<S>>(service: S): void {
  const port = parentPort;
  if (!port) throw new Error("This file runs only as a worker thread.");
  const send = (message: FromWorker): void => port.postMessage(message);

  async function answer({ method, input, interruption }: ToWorker): Promise<void> {
    try {
      // The casts restore what `SupervisedWorker.call` checked before the message lost its type.
      const result: unknown = await service[method as keyof S](input as never, {
        interrupted: () => Atomics.load(interruption, 0) === 1,
        progress: (progress) => send({ kind: "progress", progress }),
      });
      send({ kind: "result", result });
    } catch (error) {
      send({ kind: "thrown", message: error instanceof Error ? error.message : String(error) });
    }
  }

  port.on("message", (message: ToWorker) => void answer(message));
  send({ kind: "ready" });
}
