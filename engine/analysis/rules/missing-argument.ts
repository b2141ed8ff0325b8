import { nearest } from "../../text/nearest";
import { actionNamed } from "../../wrapper/wrapper";
import { insertion, respellings, suggestedFix } from "../checking/fixes";
import { plainLinks } from "../checking/markup";
import type { Finding, Rule, Subject } from "../checking/rule";
import { isSetByHost } from "../checking/suppliers";
import type { Link } from "../model/link";
import { argumentsRead } from "../reads";
import type { Report } from "../report";
import { slipOf } from "./undefined-variable";

export const missingArgument: Rule = {
  code: "missing-argument",
  severity: "warning",
  summary: "A link does not send an argument that its action always reads.",
  explanation: `Reading an argument that was not sent is an error in a script, and prints its name in a tag. Send it, or make it optional: \`[n := size] onException:[:e | n := '10']\`. The same holds for the initial action, which Daylite opens with no arguments.

An argument that is read only in a branch is not asked for. Nor is anything asked of a form, or of a URL that JavaScript may add to.`,
  wrong: {
    "Main.html": '<a href="[[baseURL]]/person?contactID=7">Ada</a>\n<a href="[[baseURL]]/person">Bo</a>',
    "Person.html": "[[fscript contactID intValue]]",
  },
  right: {
    "Main.html":
      '<a href="[[baseURL]]/person?contactID=7">Ada</a>\n<a href="[[baseURL]]/person?contactID=8">Bo</a>',
    "Person.html": "[[fscript contactID intValue]]",
  },
  *check({ page, report, file }) {
    const initial = report.wrapper()?.initialAction;
    if (initial?.path !== file.path) return;
    const given = report.mocks().arguments.get(initial.name.text) ?? {};
    for (const {
      variable: { name, kind },
      unguarded,
    } of argumentsRead(page)) {
      if (!unguarded || kind !== "argument" || name in given) continue;
      const message = `Daylite opens the initial action with no arguments, so "${name}" is missing the first time. Read it under onException:.`;
      yield { span: unguarded.span, message };
    }
  },
  *checkLinks(subject) {
    const { links } = subject.report;
    const needs = new Map<string, readonly string[]>();
    for (const link of plainLinks(subject, "action")) {
      if (!link.argumentsAreComplete) continue;
      const action = link.target.text;
      const needed = needs.get(action) ?? neededBy(subject.report, action);
      needs.set(action, needed);
      const missing = needed.filter((name) => !link.arguments.some(({ text }) => text === name));
      if (missing[0] === undefined) continue;
      const isAppended = links
        .paths()
        .some((path) => missing.some((name) => links.mentionsIn(path).appended.has(name)));
      if (!isAppended) yield findingFor(subject, link, missing, missing[0]);
    }
  },
};

/** More than this are not arguments, but a page in disorder. */
const MOST_ARGUMENTS = 20;

function neededBy(report: Report, name: string): string[] {
  const wrapper = report.wrapper();
  const action = wrapper && actionNamed(wrapper, name);
  const page =
    action?.path === undefined || action === wrapper?.initialAction ? undefined : report.page(action.path);
  if (!page || page.publishesComputedNames || page.problems.some(({ severity }) => severity === "error"))
    return [];
  return argumentsRead(page)
    .slice(0, MOST_ARGUMENTS)
    .flatMap(({ variable, unguarded }) => {
      if (!unguarded || isSetByHost(report, page.file.path, variable.name)) return [];
      // A slip in the page is reported there, and not again at each link.
      return variable.kind !== "argument" && slipOf(page, unguarded).severity === "warning"
        ? []
        : variable.name;
    });
}

function findingFor({ file }: Subject, link: Link, missing: readonly string[], first: string): Finding {
  const { end } = link.target.span;
  const joiner = /^&(amp;)?/.exec(file.text.slice(end, end + 5))?.[0];
  if (joiner !== undefined) {
    const span = { start: end, end: end + joiner.length };
    return {
      span,
      message: 'The first argument follows a "?", and only the others a "&".',
      fixes: respellings(file, span, "?"),
    };
  }
  const meant = nearest(
    first,
    link.arguments.map(({ text }) => text),
  );
  const slip = link.arguments.find(({ text }) => text === meant);
  const edit = link.query
    ? insertion(link.query.start, `${first}=&`)
    : insertion(link.target.span.end, `?${first}=`);
  const names = missing.map((name) => `"${name}"`).join(" and ");
  return {
    span: (slip ?? link.target).span,
    message: `The action "${link.target.text}" reads ${names}, which this link does not send.`,
    fixes: slip ? respellings(file, slip.span, first) : [suggestedFix(`Send "${first}"`, file, edit)],
  };
}
