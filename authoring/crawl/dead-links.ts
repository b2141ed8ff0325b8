import type { Files } from "../../engine/files";
import type { FileProblem } from "../../engine/text/problem";
import { findFile } from "../../engine/wrapper/names";
import { actionNamed, describeUnknownAction, type Wrapper } from "../../engine/wrapper/wrapper";
import type { Page, PlacedLink } from "./crawler";

/** Links to actions and files that do not exist. Daylite may have framework files that we do not know. */
export function deadLinks(files: Files, wrapper: Wrapper, { links }: Page): FileProblem[] {
  return links.flatMap((link): FileProblem[] => {
    const dead = (code: string, cause: string): FileProblem[] => [
      { ...link.place, severity: "error", code, message: `Dead link. ${cause}` },
    ];
    if (link.kind === "action" && !actionNamed(wrapper, link.name)) {
      return dead("unknown-action", describeUnknownAction(wrapper, link.name));
    }
    if (link.kind === "resource" && namesWholeFile(link) && !findFile(files, wrapper.folder, link.name)) {
      return dead("missing-file", `The wrapper has no file "${link.name}".`);
    }
    return [];
  });
}

/** A script may keep `icons/flag-` in a variable, and add the rest later. */
function namesWholeFile({ use, name }: PlacedLink): boolean {
  return use !== "uncertain" || /\.\w+$/.test(name);
}

/** One fault in a loop, or in a page that many links reach, is told once. */
export function distinct<Problem extends FileProblem>(problems: readonly Problem[]): Problem[] {
  const firsts = new Map<string, Problem>();
  for (const problem of problems) {
    const key = `${problem.file.path}:${problem.span.start}:${problem.code}`;
    if (!firsts.has(key)) firsts.set(key, problem);
  }
  return [...firsts.values()];
}
