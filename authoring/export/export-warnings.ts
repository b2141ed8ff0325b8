import type { Files } from "../../engine/files";
import type { FileProblem } from "../../engine/text/problem";
import { startOf } from "../../engine/text/text-file";
import { actionNamed, type Wrapper } from "../../engine/wrapper/wrapper";
import { labelOf, type Crawler } from "../crawl/crawler";
import { deadLinks, distinct } from "../crawl/dead-links";
import type { Assets } from "./assets";
import { barePrefixes } from "./relink";

/** Each way in which the export falls short of the report. */
export function warningsOf(
  files: Files,
  wrapper: Wrapper,
  crawler: Crawler,
  assets: Assets,
  isOneFile: boolean,
): FileProblem[] {
  const problems = [...crawler.pages.values()].flatMap((page): Omit<FileProblem, "severity">[] => {
    if (page.failure) {
      const { code, message, file, span } = page.failure;
      return [{ code, file, span, message: `${message} Links to ${page.label} lead nowhere in the export.` }];
    }
    const bare = barePrefixes(page);
    const isBuilding = bare.has("report") || (isOneFile && bare.size > 0);
    const building = {
      ...startOf(actionNamed(wrapper, page.action)?.path ?? wrapper.folder),
      code: "export-gap",
      message: "This page's scripts build addresses as they run. Those lead nowhere in the export.",
    };
    const lost = page.links.flatMap((link) => {
      const gap = (message: string): Omit<FileProblem, "severity"> => ({
        ...link.place,
        code: "export-gap",
        message,
      });
      if (link.kind === "action") {
        return crawler.unfollowed.has(labelOf(link))
          ? gap(`Some links here lead nowhere in the export: "${link.name}" has more pages than the limit.`)
          : [];
      }
      return link.use === "uncertain" || assets.find(link) ? [] : gap(`The export lacks "${link.name}".`);
    });
    const dead = deadLinks(files, wrapper, page);
    const untold = lost.filter(({ span }) => !dead.some((each) => each.span === span));
    return [...dead, ...untold, ...(isBuilding ? [building] : [])];
  });
  return distinct(problems.map((problem) => ({ ...problem, severity: "warning" })));
}
