import path from "node:path";
import { downloadAndUnzipVSCode } from "@vscode/test-electron";
import type { Machine } from "../../authoring/installed-vscode";
import { CACHE } from "../tool-cache";

const RELEASES = "https://update.code.visualstudio.com/api/releases/stable";

/** Whether to use a VS Code in a window of its own. `DLREPORT_VSCODE=browser` says not to. */
export function hasDesktop({ platform, env }: Machine): boolean {
  if (env.DLREPORT_VSCODE === "browser") return false;
  if (platform === "darwin" || platform === "win32") return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY) || Boolean(env.WAYLAND_DISPLAY);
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
