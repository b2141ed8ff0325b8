import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { withBuffers } from "../../engine/buffers";
import { enginePath } from "../../platform/paths";
import { infoPlist } from "./info-plist";

export { infoPlist, infoValues } from "./info-plist";

export type Tree = Record<string, string | Uint8Array>;

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** Files in memory, by absolute path. */
export function memoryFiles(tree: Tree) {
  return withBuffers({ read: () => undefined, list: () => undefined }, new Map(Object.entries(tree)));
}

/** A folder on disk that goes when the test ends. */
export function scratchFolder(tree: Tree = {}) {
  const folder = enginePath(realpathSync(mkdtempSync(path.join(tmpdir(), "dlreport-"))));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeTree(folder, tree);
  return folder;
}

export function writeTree(folder: string, tree: Tree) {
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

/** A wrapper's files under `folder`. Unless `tree` has an Info.plist, each top-level page is an action: `Main.html` is `main`. */
export function report(folder: string, tree: Tree): Tree {
  const pages = Object.keys(tree).filter((name) => /^[^/]+\.html$/.test(name));
  const actions = Object.fromEntries(pages.map((page) => [page.replace(".html", "").toLowerCase(), page]));
  const whole = { "Info.plist": tree["Info.plist"] ?? infoPlist(actions), ...tree };
  return Object.fromEntries(Object.entries(whole).map(([name, content]) => [`${folder}/${name}`, content]));
}
