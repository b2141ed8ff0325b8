import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { downloadAndUnzipVSCode } from "@vscode/test-electron";
import { CACHE } from "../tool-cache";

/** What the choice of a VS Code depends on. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
}

export const THIS_MACHINE: Machine = { platform: process.platform, env: process.env, home: os.homedir() };

const RELEASES = "https://update.code.visualstudio.com/api/releases/stable";

/** Whether to use a VS Code in a window of its own. `DLREPORT_VSCODE=browser` says not to. */
export function hasDesktop({ platform, env }: Machine): boolean {
  if (env.DLREPORT_VSCODE === "browser") return false;
  if (platform === "darwin" || platform === "win32") return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY) || Boolean(env.WAYLAND_DISPLAY);
}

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

/** The executable of a VS Code downloaded into the cache, or undefined where none can be had. */
export async function downloadedVSCode(): Promise<string | undefined> {
  try {
    // The downloader retries for minutes, so first see whether anyone answers.
    const { ok } = await fetch(RELEASES, { signal: AbortSignal.timeout(4000) });
    return ok ? await downloadAndUnzipVSCode({ cachePath: path.join(CACHE, "vscode") }) : undefined;
  } catch {
    return undefined;
  }
}
