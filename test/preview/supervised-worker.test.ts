import path from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { SupervisedWorker } from "../../preview/supervision/supervised-worker";
import { scratchFolder } from "../support/files";
import type { SampleService } from "./sample-worker";

function startWorker() {
  const outfile = path.join(scratchFolder(), "worker.cjs");
  buildSync({
    entryPoints: [path.join(import.meta.dirname, "sample-worker.ts")],
    outfile,
    bundle: true,
    platform: "node",
  });
  const worker = new SupervisedWorker<SampleService>(outfile, { memoryMb: 64 });
  onTestFinished(() => worker.close());
  return worker;
}

test.each([
  ["hang", "stuck", { watchdogMs: 50 }],
  ["hoard", "memory", {}],
  ["exit", "died", {}],
] as const)("a call to %s fails alone, and the next gets a new thread", async (method, reason, options) => {
  const worker = startWorker();
  const answers = await Promise.allSettled([
    worker.call("count", undefined),
    worker.call(method, undefined, options),
    worker.call("count", undefined),
  ]);
  expect(answers).toMatchObject([{ value: 1 }, { reason: { reason } }, { value: 1 }]);
});

test("a method that throws costs no thread", async () => {
  const worker = startWorker();
  await worker.call("count", undefined);
  await expect(worker.call("throw", "No good.")).rejects.toThrow("No good.");
  expect(await worker.call("count", undefined)).toBe(2);
});

test("a busy method reports progress and hears that it is no longer wanted", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  expect(await startWorker().call("waitForInterruption", undefined, options)).toBe("interrupted");
});

test("a closed worker starts no thread again", async () => {
  const worker = startWorker();
  await worker.close();
  await expect(worker.call("count", undefined)).rejects.toMatchObject({ reason: "closed" });
});
