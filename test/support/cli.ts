import { spawnSync } from "node:child_process";
import path from "node:path";
import { ROOT } from "./files";

export const DLREPORT = path.join(ROOT, "dist/dlreport.mjs");

/** Runs the built command line to its end. */
export function dlreport(
  words: string[],
  options: { cwd?: string; input?: string; env?: Record<string, string> } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [DLREPORT, ...words], {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}
