import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { ROOT } from "../../../scripts/project";

export interface Scene {
  /** Folders to copy into the workspace, each under its own name; from the project's root, or absolute. */
  readonly copy?: readonly string[];
  /** Files to write, by path in the workspace. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** Less to start, and nothing that moves or saves by itself. */
const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.tips.enabled": false,
  "workbench.reduceMotion": "on",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.editor.languageDetection": false,
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "npm.autoDetect": "off",
  "json.schemaDownload.enable": false,
  "extensions.ignoreRecommendations": true,
  "remote.autoForwardPorts": false,
  "chat.commandCenter.enabled": false,
  "telemetry.telemetryLevel": "off",
};

/** A workspace and a VS Code profile in a temporary folder. */
export async function makeScratch({ copy = [], files = {}, settings }: Scene) {
  // A Mac's temporary folder lies behind a link, and editors report the real path.
  const root = await realpath(await mkdtemp(path.join(os.tmpdir(), "dlreport-")));
  const workspace = path.join(root, "reports");
  const profile = path.join(root, "profile");
  await mkdir(workspace);
  for (const folder of copy) {
    await cp(path.resolve(ROOT, folder), path.join(workspace, path.basename(folder)), { recursive: true });
  }
  for (const [name, content] of Object.entries(files)) await write(path.join(workspace, name), content);
  await write(
    path.join(profile, "User", "settings.json"),
    JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
  );
  return {
    root,
    workspace,
    profile,
    remove: () => rm(root, { recursive: true, force: true, maxRetries: 10 }),
  };
}

export async function write(file: string, content: string | Uint8Array) {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, content);
}
