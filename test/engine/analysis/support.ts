import { expect } from "vitest";
import { Project, type Diagnostic, type Fix } from "../../../engine/analysis";
import { applyEdits } from "../../../engine/text/problem";
import { memoryFiles, report, type Tree } from "../../support/files";

export const FOLDER = "/reports/Test.dl4wreport";
export const MAIN = `${FOLDER}/Main.html`;

/** A page alone is `Main.html`. */
export type Source = string | Tree;

export function treeOf(source: Source): Tree {
  return report(FOLDER, typeof source === "string" ? { "Main.html": source } : source);
}

export function projectOf(source: Source) {
  return new Project(memoryFiles(treeOf(source)));
}

export function problemsIn(project: Project, folder = FOLDER) {
  return project.checkedPaths(folder).flatMap((path) => project.problems(path));
}

export function problemsOf(source: Source) {
  return problemsIn(projectOf(source));
}

/** `severity code «underlined text»`, for each problem. */
export function listed(source: Source, wanted: (problem: Diagnostic) => boolean = () => true) {
  return problemsOf(source)
    .filter(wanted)
    .map(({ severity, code, file, span }) => `${severity} ${code} «${file.slice(span)}»`);
}

/** Without the two hints that nearly every short example earns. */
export function found(source: Source) {
  return listed(source, ({ code }) => code !== "unused-global" && code !== "empty-foreach");
}

export function grave(source: Source) {
  return listed(source, ({ severity }) => severity === "error" || severity === "warning");
}

export function only(source: Source, code: string) {
  const problems = problemsOf(source).filter((problem) => problem.code === code);
  expect(problems).toHaveLength(1);
  return problems[0]!;
}

/** The wrapper's files, by name, once the fix is applied. */
export function applied(source: Source, { changes, creates }: Fix): Tree {
  const tree = treeOf(source);
  for (const { file, edits } of changes) tree[file.path] = applyEdits(file.text, edits);
  for (const { path, text } of creates) tree[path] = text;
  return Object.fromEntries(
    Object.entries(tree).map(([path, text]) => [path.slice(FOLDER.length + 1), text]),
  );
}

/** `Main.html` after the first fix of the one problem with that code. */
export function fixed(source: Source, code: string, which = 0) {
  return applied(source, only(source, code).fixes[which]!)["Main.html"];
}

/** The page of a text in which `‸` marks a place. */
export function pageAt(marked: string, others: Tree = {}) {
  const project = projectOf({ "Main.html": marked.replace("‸", ""), ...others });
  return { page: project.page(MAIN)!, offset: marked.indexOf("‸"), report: project.report(MAIN) };
}

export const script = (code: string) => `[[fscript ${code} ]]`;

/** A script that leaves `people` published and `person` in a loop over them, around `body`. */
export function withPerson(body: string) {
  return `${script("globals setPeople:(objectContext objectsForEntityNamed:'Contact')")}[[foreach person people do]]${body}[[endforeach do]]`;
}

export const PEOPLE = "people := objectContext objectsForEntityNamed:'Contact'.";
