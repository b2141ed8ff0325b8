import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { inShell } from "./in-shell";

/** What the choice of a VS Code depends on. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
}

export const THIS_MACHINE: Machine = { platform: process.platform, env: process.env, home: os.homedir() };

/** The `code` command of an installed VS Code. On a Mac it is often not on the PATH. */
export function installedVSCode({ platform, env, home }: Machine): string | undefined {
  const inApplication = "Applications/Visual Studio Code.app/Contents/Resources/app/bin";
  const usualFolders: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: [path.join(home, inApplication), path.join("/", inApplication)],
    win32: [path.join(home, "AppData", "Local", "Programs"), env.ProgramFiles ?? "C:\\Program Files"].map(
      (programs) => path.join(programs, "Microsoft VS Code", "bin"),
    ),
  };
  return [...(env.PATH ?? "").split(path.delimiter).filter(Boolean), ...(usualFolders[platform] ?? [])]
    .map((folder) => path.join(folder, platform === "win32" ? "code.cmd" : "code"))
    .find((command) => existsSync(command));
}

/** Hands `words` to a `code` command, and tells whether it took them. */
export async function launchVSCode(code: string, words: readonly string[]): Promise<boolean> {
  const { command, args, shell } = inShell(code, words);
  const child = spawn(command, args, { shell, stdio: "inherit" });
  await once(child, "exit");
  return child.exitCode === 0;
}
