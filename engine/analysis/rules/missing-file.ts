import { joinPath, relativeTo } from "../../paths";
import { nearest } from "../../text/nearest";
import { FRAMEWORK_FILES, frameworkFile } from "../../wrapper/framework-files";
import { replaceWord } from "../../wrapper/info-plist-edits";
import { findFile, isPageName, macName } from "../../wrapper/names";
import { respellings, suggestedFix } from "../checking/fixes";
import { plainLinks, severityOfDeadLink } from "../checking/markup";
import { newPage } from "../checking/new-page";
import type { Finding, Rule, Subject } from "../checking/rule";
import { slipAmong } from "../checking/slips";
import type { Fix } from "../diagnostic";
import type { Link } from "../model/link";
import type { Report } from "../report";

export const missingFile: Rule = {
  code: "missing-file",
  severity: "error",
  summary: "A file that the report names is not there.",
  explanation:
    "It applies to `Info.plist` itself, an action's `Filename`, a file after `resources`, and an included file. After `framework`, a near miss of a built-in file is a warning, and any other name a hint, since Daylite may have more files than we know. It is also only a warning where JavaScript builds the URL from a copy of `resources`, and a hint where the element has an `onerror` handler.",
  wrong: {
    "Main.html": '<link rel="stylesheet" href="[[resources]]/styles.css">',
    "style.css": "h1 { color: teal; }",
  },
  right: {
    "Main.html": '<link rel="stylesheet" href="[[resources]]/style.css">',
    "style.css": "h1 { color: teal; }",
  },
  *check({ page, report, file }) {
    for (const tag of page.template?.tags ?? []) {
      if (tag.kind !== "include" || !tag.file || report.includedFile(file.path, tag.file.text) !== undefined)
        continue;
      yield { span: tag.file.span, message: `There is no file "${tag.file.text}" to include.` };
    }
  },
  *checkLinks(subject) {
    if (subject.report.wrapper()) yield* missingResources(subject);
    yield* missingFrameworkFiles(subject);
  },
  mend({ span }, { report, file }) {
    const wrapper = report.wrapper();
    const action = wrapper?.actions.find(({ filename }) => filename?.span.start === span.start);
    if (!wrapper?.plist || !action?.filename) return [];
    const meant = nearest(action.filename.text, namesIn(report).filter(isPageName));
    const edit = meant === undefined ? undefined : replaceWord(wrapper.plist, action.filename, meant);
    const respelt = edit ? [suggestedFix(`Change to "${meant}"`, file, edit)] : [];
    return [...respelt, ...creating(report, action.filename.text, newPage(report, action.name.text))];
  },
};

function* missingResources(subject: Subject): Generator<Finding> {
  const { report, file } = subject;
  for (const link of plainLinks(subject, "resource")) {
    const { text, span } = link.target;
    if (findFile(report.files, report.folder, text)) continue;
    const names = namesIn(report);
    // `icons/status-` is kept in a variable, for a script to finish.
    if (!/\.\w+$/.test(text) && names.some((name) => macName(name).startsWith(macName(text)))) continue;
    const meant = nearest(text, names) ?? names.find((name) => name.endsWith(`/${text}`));
    const builtIn = frameworkFile(text) ? " Daylite has one of this name, under framework." : "";
    const hasFallback = /^[^<>]*\sonerror=/i.test(file.text.slice(span.end, span.end + 200));
    yield {
      span,
      severity: hasFallback ? "hint" : severityOfDeadLink(link, meant !== undefined),
      message: `The file "${text}" is not in the wrapper.${meant === undefined ? builtIn : ` Did you mean "${meant}"?`}`,
      fixes: [
        ...respellings(file, span, meant && asUrlPath(meant)),
        ...(builtIn ? changingPrefix(subject, link, "framework") : []),
        ...(/\.(css|js|html?)$/i.test(text) ? creating(report, text, "") : []),
      ],
    };
  }
}

function* missingFrameworkFiles(subject: Subject): Generator<Finding> {
  const { report, file } = subject;
  for (const link of plainLinks(subject, "framework")) {
    const { text, span } = link.target;
    if (frameworkFile(text)) continue;
    const slip = slipAmong(
      text,
      FRAMEWORK_FILES.map(({ name }) => name),
    );
    const isOwn = report.wrapper() && findFile(report.files, report.folder, text);
    const advice = isOwn
      ? " The report has one, which is reached through resources."
      : slip.advice || " Daylite may have it.";
    yield {
      span,
      severity: isOwn ? "warning" : slip.severity,
      message: `We know no built-in file "${text}".${advice}`,
      fixes: isOwn ? changingPrefix(subject, link, "resources") : respellings(file, span, slip.meant),
    };
  }
}

function changingPrefix({ file }: Subject, link: Link, prefix: string): Fix[] {
  const found = /resources|framework/.exec(file.slice(link.span));
  if (!found || link.through !== "prefix") return [];
  const start = link.span.start + found.index;
  return respellings(file, { start, end: start + found[0].length }, prefix);
}

export function asUrlPath(name: string): string {
  return name.replace(/[%#?"'<>\s]/g, (character) =>
    character === "'" ? "%27" : encodeURIComponent(character),
  );
}

function namesIn(report: Report): string[] {
  return report.paths().map((path) => report.nameOf(path));
}

function creating({ folder }: Report, name: string, text: string): Fix[] {
  const path = joinPath(folder, name);
  if (!relativeTo(folder, path)) return [];
  return [{ title: `Create "${name}"`, isSafe: false, changes: [], creates: [{ path, text }] }];
}
