import { joinPath } from "../../paths";
import { nearest } from "../../text/nearest";
import { addAction, replaceWord } from "../../wrapper/info-plist-edits";
import { findFile } from "../../wrapper/names";
import { actionNamed, actionOfFilename, describeUnknownAction, type Wrapper } from "../../wrapper/wrapper";
import { insertion, respellings, safeFix, suggestedFix } from "../checking/fixes";
import { plainLinks, severityOfDeadLink } from "../checking/markup";
import { newPage } from "../checking/new-page";
import type { Finding, Rule, Subject } from "../checking/rule";
import type { Fix } from "../diagnostic";
import type { Report } from "../report";

export const unknownAction: Rule = {
  code: "unknown-action",
  severity: "error",
  summary: "A link, or `InitialAction`, names no action of `Info.plist`.",
  explanation:
    "After `baseURL` comes an action's name, never its file's. One fix creates the action, with its file and its entry in `Info.plist`. It is a warning where JavaScript builds the link from a copy of `baseURL`, and a hint where that variable may hold something else. It is not reported in a comment or under `if 0`.",
  wrong: { "Main.html": '<a href="[[baseURL]]/People.html">People</a>', "People.html": "<h1>People</h1>" },
  right: { "Main.html": '<a href="[[baseURL]]/people">People</a>', "People.html": "<h1>People</h1>" },
  *checkLinks(subject) {
    const { report, file } = subject;
    const wrapper = report.wrapper();
    if (!wrapper?.actionsAreKnown) return;
    for (const link of plainLinks(subject, "action")) {
      const { text, span } = link.target;
      if (actionNamed(wrapper, text)) continue;
      const byFile = actionOfFilename(wrapper, text)?.name.text;
      const meant = byFile ?? nearestAction(wrapper, text);
      // `show` is kept in a variable, for a script to finish.
      const mayBeStart =
        !link.navigates &&
        !link.query &&
        meant === undefined &&
        wrapper.actions.some(({ name }) => name.text.startsWith(text));
      yield {
        span,
        severity: mayBeStart ? "hint" : severityOfDeadLink(link, meant !== undefined),
        message: describeUnknownAction(wrapper, text),
        fixes:
          byFile === undefined
            ? [...respellings(file, span, meant), ...creating(report, wrapper, text)]
            : [
                (link.through === "prefix" ? safeFix : suggestedFix)(`Change to "${byFile}"`, file, {
                  span,
                  text: encodeURIComponent(byFile),
                }),
              ],
      };
    }
    yield* missingSlashes(subject, wrapper);
  },
  mend(_, { report, file }) {
    const wrapper = report.wrapper();
    const word = wrapper?.initialActionName;
    if (!wrapper?.plist || !word) return [];
    const meant = actionOfFilename(wrapper, word.text)?.name.text ?? nearestAction(wrapper, word.text);
    const edit = meant === undefined ? undefined : replaceWord(wrapper.plist, word, meant);
    return [
      ...(edit ? [suggestedFix(`Change to "${meant}"`, file, edit)] : []),
      ...creating(report, wrapper, word.text),
    ];
  },
};

function* missingSlashes({ report, file }: Subject, wrapper: Wrapper): Generator<Finding> {
  for (const {
    name,
    span: { end },
    inScript,
  } of report.links.source(file.path)?.prefixes ?? []) {
    const action =
      name === "baseURL" && !inScript ? /^\w+/.exec(file.text.slice(end, end + 100))?.[0] : undefined;
    if (action === undefined || !actionNamed(wrapper, action)) continue;
    yield {
      span: { start: end, end: end + action.length },
      severity: "warning",
      message: "A slash goes between baseURL and the action's name.",
      fixes: [safeFix("Add the slash", file, insertion(end, "/"))],
    };
  }
}

function nearestAction({ actions }: Wrapper, name: string): string | undefined {
  return nearest(
    name,
    actions.map((action) => action.name.text),
  );
}

/** A page that already has the action's name is taken as it is. */
function creating(report: Report, { plist, folder }: Wrapper, name: string): Fix[] {
  if (!plist || !/^[\p{L}\d_-]+$/u.test(name)) return [];
  const wanted = `${name.charAt(0).toUpperCase()}${name.slice(1)}.html`;
  const existing = findFile(report.files, folder, wanted)?.path;
  const edit = addAction(plist, name, existing === undefined ? wanted : report.nameOf(existing));
  const file = report.text(plist.file.path);
  if (!edit || !file) return [];
  const creates =
    existing === undefined ? [{ path: joinPath(folder, wanted), text: newPage(report, name) }] : [];
  return [{ ...suggestedFix(`Create the action "${name}"`, file, edit), creates }];
}
