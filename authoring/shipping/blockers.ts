import { Project } from "../../engine/analysis";
import type { Files } from "../../engine/files";
import { relativeTo } from "../../engine/paths";
import type { FileProblem } from "../../engine/text/problem";
import { macName } from "../../engine/wrapper/names";
import { loadWrapper } from "../../engine/wrapper/wrapper";
import type { SortedFiles } from "./shipped-files";

/** The errors that `check` gives, and any use of a file that would stay behind. */
export function blockersOf(files: Files, folder: string, { leftOut }: SortedFiles): FileProblem[] {
  const project = new Project(files);
  const errors = project
    .checkedPaths(folder)
    .flatMap(project.problems)
    .filter(({ severity }) => severity === "error")
    .map(({ code, severity, message, file, span }) => ({ code, severity, message, file, span }));

  const report = project.report(folder);
  const { plist, actions } = loadWrapper(files, folder);
  const uses = [
    ...actions.map(({ filename, path }) => ({
      file: plist?.file,
      word: filename,
      name: path && relativeTo(folder, path),
    })),
    ...report.links.paths().flatMap((path) =>
      report.links
        .in(path)
        .filter(({ kind, isPlain }) => kind === "resource" && isPlain)
        .map(({ target }) => ({ file: report.text(path), word: target, name: target.text })),
    ),
  ];
  const staying = new Set(leftOut.map(macName));
  const stranded = uses.flatMap(({ file, word, name = "" }): FileProblem[] => {
    if (!file || !word || !staying.has(macName(name))) return [];
    const message = `"${name}" is never shipped, being mock data, a snapshot, or a hidden or spare file. Move or rename it.`;
    return [{ code: "missing-file", severity: "error", message, file, span: word.span }];
  });
  return [...errors, ...stranded];
}
