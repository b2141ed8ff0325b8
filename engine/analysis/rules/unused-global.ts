import { nearest } from "../../text/nearest";
import { isPageName } from "../../wrapper/names";
import type { PageSubject, Rule } from "../checking/rule";
import { unsetReads } from "../checking/unset-reads";

/** Each unread global is compared with this many unknown names. */
const MOST_SLIPS = 100;

export const unusedGlobal: Rule = {
  code: "unused-global",
  severity: "hint",
  summary: "A global is published, and nothing reads it.",
  explanation:
    "Either the statement can go, or a tag spells the name differently. A name that a fragment or another page reads is not reported.",
  wrong: "[[fscript globals setTotal:42. globals setAverage:7]]\n<p>[[total]]</p>",
  right: "[[fscript globals setTotal:42]]\n<p>[[total]]</p>",
  isUnnecessary: true,
  *check(subject) {
    const { page, isInBrokenCode } = subject;
    if (!page.template || page.readsComputedNames) return;
    let unresolved: string[] | undefined;
    let readElsewhere: Set<string> | undefined;
    for (const { kind, name, occurrences } of page.variables) {
      if (kind !== "global" || occurrences.some(({ isWrite }) => !isWrite) || isInBrokenCode(name)) continue;
      if ((readElsewhere ??= namesReadElsewhere(subject)).has(name)) continue;
      // A slip in the one tag that should read it is reported there.
      if (
        nearest(
          name,
          (unresolved ??= unsetReads(page)
            .map(({ variable }) => variable.name)
            .slice(0, MOST_SLIPS)),
        )
      )
        continue;
      for (const { span, form } of occurrences) {
        if (form !== "plain") yield { span, message: `Nothing reads the global "${name}".` };
      }
    }
  },
};

function namesReadElsewhere({ report, file }: PageSubject): Set<string> {
  const templates = report.templates();
  const names = new Set<string>();
  for (const path of new Set([...templates, ...report.paths().filter(isPageName)])) {
    const page = path === file.path ? undefined : report.page(path);
    for (const { variable } of page ? unsetReads(page) : []) names.add(variable.name);
  }
  return names;
}
