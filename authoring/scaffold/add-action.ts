import { rmSync } from "node:fs";
import { loadConfiguration } from "../../engine/analysis/configuration";
import type { Files } from "../../engine/files";
import { baseName, joinPath } from "../../engine/paths";
import { chooseDelimiters, withDelimiters, type Delimiters } from "../../engine/template/delimiters";
import { applyEdits } from "../../engine/text/problem";
import { lineEndingOf, readTextFile } from "../../engine/text/text-file";
import { addAction as actionEntry, asXml } from "../../engine/wrapper/info-plist-edits";
import { findFile, macName } from "../../engine/wrapper/names";
import { readPlist } from "../../engine/wrapper/plist/read-plist";
import { infoPlistPath, loadWrapper, type Wrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { rewriteText, writeWhole } from "../../platform/write";
import { refusal, requireInfoPlist } from "../refusal";
import { fillTemplate } from "./fill";

export interface NewAction {
  readonly folder: string;
  readonly name: string;
  /** The author agrees to have a binary Info.plist rewritten as XML. */
  readonly convert: boolean;
}

/** Why the report can have no new action of that name, if there is a reason. */
export function objectionToActionName(wrapper: Wrapper, name: string): string | undefined {
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(name)) {
    return "An action's name goes into links, so use only letters, digits, hyphens and underscores.";
  }
  const twin = wrapper.actions.find((action) => macName(action.name.text) === macName(name));
  if (twin) return `There is already an action "${twin.name.text}".`;
  const existing = findFile(diskFiles(), wrapper.folder, `${titleOf(name)}.html`);
  return existing && `${baseName(existing.path)} already exists, and was left as it is.`;
}

/** Writes the page and its entry in Info.plist, and gives the page's path. */
export function addAction({ folder, name, convert }: NewAction, dist: string): string {
  const files = diskFiles();
  const wrapper = loadWrapper(files, folder);
  const refuse = (message: string): Error => refusal(infoPlistPath(wrapper), message);
  const objection = objectionToActionName(wrapper, name);
  if (objection !== undefined) throw refuse(objection);

  const saved = requireInfoPlist(files, wrapper);
  const isBinary = saved.format === "binary";
  if (isBinary && !convert) {
    throw refuse("Info.plist is binary, and would be rewritten as XML. Add --convert to allow that.");
  }
  const plist = isBinary ? readPlist(saved.file.path, asXml(saved)) : saved;
  const filename = `${titleOf(name)}.html`;
  const entry = wrapper.actionsAreKnown ? actionEntry(plist, name, filename) : undefined;
  if (!entry) throw refuse("Info.plist has no readable Actions dictionary to add to. Mend it first.");

  const page = joinPath(folder, filename);
  const text = withDelimiters(
    fillTemplate(dist, "Action.html", { title: titleOf(name) }),
    delimitersOf(files, wrapper),
  );
  // The page goes first, so that Info.plist never names a file that is not there.
  writeWhole(page, text.replaceAll("\n", lineEndingOf(plist.file.text)));
  try {
    rewriteText(plist.file, applyEdits(plist.file.text, [entry]));
  } catch (error) {
    rmSync(page);
    throw error;
  }
  return page;
}

function titleOf(name: string): string {
  return name.replace(/^./u, (initial) => initial.toUpperCase());
}

function delimitersOf(files: Files, { folder, actions }: Wrapper): Delimiters {
  const pages = (): string[] =>
    actions.flatMap(({ path }) => (path && readTextFile(files, path)?.text) ?? []);
  return loadConfiguration(files, folder).delimiters ?? chooseDelimiters("", pages);
}
