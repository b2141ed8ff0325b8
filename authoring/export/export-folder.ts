import type { Files } from "../../engine/files";
import { joinPath, relativeTo } from "../../engine/paths";
import { readTextFile } from "../../engine/text/text-file";
import { macName } from "../../engine/wrapper/names";
import { filesUnder } from "../../engine/wrapper/walk";
import { realPath } from "../real-path";
import { refusal } from "../refusal";
import { writeFolder, type Contents } from "../write-folder";

/** Lists an export's files, so that the next can tell that it replaces nothing else. */
const MANIFEST = ".dlreport-export";
const HEADING = "dlreport export 1";

/** An export takes the place of an empty folder or an earlier export, and of nothing else. */
export function checkExportFolder(files: Files, folder: string): void {
  if (files.read(folder) !== undefined) {
    throw refusal(folder, "This is a file. Name a folder, or a file that ends in .html.");
  }
  const listed = readTextFile(files, joinPath(folder, MANIFEST))?.text.split(/\r?\n/) ?? [];
  const ours = new Set([MANIFEST, ...listed].map(macName));
  const hidden = (files.list(folder) ?? []).filter(
    ({ name, kind }) => kind === "folder" && name.startsWith("."),
  );
  const names = [
    ...hidden.map(({ name }) => name),
    ...filesUnder(files, folder).map((file) => relativeTo(folder, file) ?? file),
  ];
  const other = names.find((name) => !ours.has(macName(name)));
  if (other !== undefined) {
    throw refusal(folder, `This folder holds ${other}, which is from no export. Name a new or empty folder.`);
  }
}

export function writeExportFolder(folder: string, contents: Contents): void {
  const manifest = `${[HEADING, ...contents.keys()].join("\n")}\n`;
  writeFolder(realPath(folder), new Map([...contents, [MANIFEST, manifest]]));
}
