import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { dlreport } from "../support/cli";
import { report, scratchFolder, writeTree, type Tree } from "../support/files";

export const REPORT = "R.dl4wreport";

/** A scratch folder that holds `R.dl4wreport` and whatever is `beside` it, and the command line run there. */
export function withReport(tree: Tree, beside: Tree = {}) {
  return workIn(scratchFolder({ ...report(REPORT, tree), ...beside }));
}

export function workIn(cwd: string) {
  return {
    cwd,
    at: (file: string) => path.join(cwd, file),
    run: (...words: string[]) => dlreport(words, { cwd }),
    read: (file: string) => readFileSync(path.join(cwd, file), "utf8"),
    write: (tree: Tree) => writeTree(cwd, tree),
    tree: (folder = "") => readTree(path.join(cwd, folder)),
  };
}

/** Every file under `folder`, hidden ones too, with a character for each byte. */
export function readTree(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    names
      .filter((name) => statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
      .map((name) => [name.replaceAll(path.sep, "/"), readFileSync(path.join(folder, name), "latin1")]),
  );
}

/** A mock file that holds nothing but `values`. */
export function mock(values: object = {}) {
  return JSON.stringify({ version: 1, extends: "empty", ...values });
}
