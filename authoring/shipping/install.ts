import { existsSync, lstatSync } from "node:fs";
import { homedir } from "node:os";
import { isDeepStrictEqual } from "node:util";
import type { Files } from "../../engine/files";
import { baseName, joinPath } from "../../engine/paths";
import type { FileProblem } from "../../engine/text/problem";
import { findFile, isWrapperName, macName } from "../../engine/wrapper/names";
import { loadWrapper, type Wrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { liesWithin, realPath } from "../real-path";
import { refusal, requireInfoPlist } from "../refusal";
import { writeFolder } from "../write-folder";
import { blockersOf } from "./blockers";
import { readAll, sortFiles } from "./shipped-files";

export interface InstallRequest {
  readonly folder: string;
  /** Daylite's templates folder, as the author gave it. Empty for the usual one. */
  readonly to: string;
  /** Install even though the report has errors. */
  readonly force: boolean;
}

export type Installed =
  | { readonly kind: "refused"; readonly errors: readonly FileProblem[] }
  /** Another report there has the same `UniqueURLName`. */
  | { readonly kind: "clash"; readonly error: FileProblem }
  | { readonly kind: "installed"; readonly summary: string };

const USUAL_FOLDER = "~/Library/Application Support/com.marketcircle.Daylite4/Templates";
const BACKUPS = ".dlreport-backups";
const RELOAD = "In Daylite, Control-click the list of reports and choose Reload.";

export function installReport({ folder, to, force }: InstallRequest): Installed {
  const files = diskFiles();
  const templates = templatesFolder(files, to);
  if (liesWithin(folder, templates)) throw refusal(templates, "A report cannot be installed inside itself.");
  const wrapper = loadWrapper(files, folder);
  requireInfoPlist(files, wrapper);
  const present = (files.list(templates) ?? [])
    .filter(({ name, kind }) => kind === "folder" && isWrapperName(name))
    .map(({ name }) => joinPath(templates, name));
  const itself = present.find((each) => realPath(each) === realPath(folder));
  const target =
    itself ?? findFile(files, templates, baseName(folder))?.path ?? joinPath(templates, baseName(folder));

  const error = clashOf(
    wrapper,
    present.filter((each) => realPath(each) !== realPath(target)).map((each) => loadWrapper(files, each)),
  );
  if (error) return { kind: "clash", error };
  const done = (summary: string): Installed => ({ kind: "installed", summary: `${summary} ${RELOAD}` });
  if (itself) return done(`${itself} is the report that you are editing, so there is nothing to copy.`);

  const sorted = sortFiles(files, folder);
  const errors = force ? [] : blockersOf(files, folder, sorted);
  if (errors.length > 0) return { kind: "refused", errors };
  const contents = readAll(files, sorted.shipped);
  if (!existsSync(target)) {
    writeFolder(target, contents);
    return done(`Installed ${target}.`);
  }

  refuseUnlessCopy(files, target, wrapper);
  if (isDeepStrictEqual(readAll(files, sortFiles(files, target).shipped), contents)) {
    return done(`${target} is already up to date.`);
  }
  // The name does not end in .dl4wreport, so that Daylite cannot take the backup for a second report.
  const backup = joinPath(
    templates,
    `${BACKUPS}/${baseName(target)}.${new Date().toISOString().replaceAll(":", "-")}`,
  );
  writeFolder(target, contents, backup);
  return done(`Installed ${target}. The backup of the earlier copy is ${backup}.`);
}

function templatesFolder(files: Files, to: string): string {
  const folder = enginePath((to || USUAL_FOLDER).replace(/^~(?=$|[\\/])/, () => homedir()));
  if (files.list(folder)) return folder;
  const advice = to
    ? ""
    : " Daylite runs on a Mac, and a later version may keep its templates elsewhere: name the folder with --to, or the setting dayliteReport.templatesFolder.";
  throw refusal(folder, `The templates folder does not exist.${advice}`);
}

function clashOf(
  { uniqueURLName: name, plist }: Wrapper,
  others: readonly Wrapper[],
): FileProblem | undefined {
  if (!name || !plist) return undefined;
  const other = others.find(
    ({ uniqueURLName }) => uniqueURLName && macName(uniqueURLName.text) === macName(name.text),
  );
  if (!other) return undefined;
  const message = `${other.folder} already has the UniqueURLName "${name.text}". Change this report's, or remove that one.`;
  return { code: "unique-url-name", severity: "error", message, file: plist.file, span: name.span };
}

/** Only an earlier copy may be replaced: neither someone's working folder, nor another report of the same name. */
function refuseUnlessCopy(files: Files, target: string, wrapper: Wrapper): void {
  const refuse = (reason: string): Error =>
    refusal(
      target,
      `This was left as it is, since ${reason}. Move it away, or rename the report that you are installing.`,
    );
  if (lstatSync(target).isSymbolicLink()) throw refuse("it is a link to a folder elsewhere");
  if (!files.list(target)) throw refuse("it is a file");
  if (liesWithin(target, wrapper.folder)) throw refuse("the report that you are editing lies inside it");

  const tools = [".git", ".hg", ".svn"].filter((name) => existsSync(joinPath(target, name)));
  const [sign] = [...tools, ...sortFiles(files, target).leftOut];
  if (sign !== undefined) throw refuse(`it holds ${sign}, and so seems to be edited where it lies`);

  const there = loadWrapper(files, target);
  if (
    there.uniqueURLName &&
    there.uniqueURLName.text !== wrapper.uniqueURLName?.text &&
    there.displayName !== wrapper.displayName
  ) {
    throw refuse(`it is another report, "${there.displayName}"`);
  }
}
