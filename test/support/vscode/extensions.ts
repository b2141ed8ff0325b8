import { mkdtemp, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { TestProject } from "vitest/node";
import { installExtension } from "../../../scripts/vscode/code-server";
import { packageExtension } from "../../../scripts/vscode/vsix";

declare module "vitest" {
  interface ProvidedContext {
    /** A profile that holds the extensions, to copy them from. */
    installedProfile: string;
  }
}

/** Packages what is in `dist/`, and installs it in `profile` beside the tests' remote control. */
export async function installExtensions(profile: string) {
  // First, since VS Code looks for loose folders only when it first lists a profile's extensions.
  await installRemoteControl(path.join(profile, "extensions", "tests.remote-control-1.0.0"));
  await installExtension(profile, await packageExtension(profile));
}

/** Vitest's global set-up, so that a run packages and installs once for all its files. */
export async function setup(project: TestProject) {
  const profile = await mkdtemp(path.join(os.tmpdir(), "dlreport-"));
  await installExtensions(profile);
  project.provide("installedProfile", profile);
  return () => rm(profile, { recursive: true, force: true });
}

async function installRemoteControl(folder: string) {
  await build({
    entryPoints: [fileURLToPath(new URL("remote-control.ts", import.meta.url))],
    outfile: path.join(folder, "main.js"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
  });
  const manifest = {
    publisher: "tests",
    name: "remote-control",
    version: "1.0.0",
    engines: { vscode: "^1.91.0" },
    main: "main.js",
    activationEvents: ["onStartupFinished"],
    capabilities: { untrustedWorkspaces: { supported: true } },
  };
  await writeFile(path.join(folder, "package.json"), JSON.stringify(manifest));
}
