import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "plist";
import { onTestFinished } from "vitest";
import { withBuffers } from "../../engine/buffers";
import { enginePath } from "../../platform/paths";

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

/** The values of a valid Info.plist for actions given as name and file. The first is the initial one. */
export function infoValues(actions: Record<string, string> = { main: "Main.html" }, changes = {}) {
  return {
    Behavior: "MCReportWebReportBehavior",
    DisplayName: "Test report",
    classTypeName: "Contact",
    SpecVersion: 4,
    UniqueURLName: "test-report",
    WebReportProperties: {
      InitialAction: Object.keys(actions)[0]!,
      Actions: Object.fromEntries(Object.entries(actions).map(([name, Filename]) => [name, { Filename }])),
    },
    ...changes,
  };
}

export function infoPlist(actions?: Record<string, string>, changes = {}) {
  return `${build(infoValues(actions, changes), { indent: "\t" })}\n`;
}

/** A wrapper's files under `folder`. Unless `tree` has an Info.plist, each top-level page is an action: `Main.html` is `main`. */
export function report(folder: string, tree: Tree): Tree {
  const pages = Object.keys(tree).filter((name) => /^[^/]+\.html$/.test(name));
  const actions = Object.fromEntries(pages.map((page) => [page.replace(".html", "").toLowerCase(), page]));
  const whole = { "Info.plist": tree["Info.plist"] ?? infoPlist(actions), ...tree };
  return Object.fromEntries(Object.entries(whole).map(([name, content]) => [`${folder}/${name}`, content]));
}
