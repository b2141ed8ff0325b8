import type { Report } from "../report";
import type { PageSubject } from "./rule";

/** What may give a page a name that neither it nor a plain link sets. */
export type Supply =
  /** There is a sign of it: say nothing. */
  | "likely"
  /** The page is opened in ways that we cannot see. */
  | "possible"
  | "none";

export function supplyOf({ report, page, file, isInBrokenCode }: PageSubject, name: string): Supply {
  if (isInBrokenCode(name) || isSetByHost(report, file.path, name)) return "likely";
  const { links } = report;
  const actions = report.actionsOf(file.path);
  const incoming = actions.flatMap((action) => links.to(action.name.text));
  const isOpenEnded = links.hasUnseenLinks() || incoming.some(({ link }) => !link.argumentsAreComplete);
  for (const path of links.paths()) {
    const { parameters, words } = links.mentionsIn(path);
    if (parameters.has(name) || (isOpenEnded && words.has(name))) return "likely";
  }
  const isReached =
    incoming.length > 0 || actions.some((action) => action === report.wrapper()?.initialAction);
  return isOpenEnded || !isReached || page.publishesComputedNames ? "possible" : "none";
}

/** The page is a fragment, or includes one, and the name is set on the other side. */
export function isSetByHost(report: Report, path: string, name: string): boolean {
  return hostsOf(report, path).some((host) =>
    report
      .page(host)
      ?.variables.some(
        (each) => each.name === name && /^(global|identify|loop|argument|class)/.test(each.kind),
      ),
  );
}

function hostsOf(report: Report, path: string): string[] {
  const others = report.templates().filter((other) => other !== path);
  if (report.includes(path).length > 0 || others.some((other) => report.includes(other).includes(path)))
    return others;
  const pulls = report.actionsOf(path).flatMap(({ name }) => report.links.to(name.text));
  const from = new Set(pulls.flatMap((each) => (each.link.navigates ? [] : each.path)));
  // Any page may run a script file.
  const isPulledByScript = [...from].some((source) => !report.templates().includes(source));
  return isPulledByScript ? others : others.filter((other) => from.has(other));
}
