import type { Page, Report } from "../../analysis";
import type { Span } from "../../text/span";
import { actionNamed } from "../../wrapper/wrapper";
import { loopTagsOf, tagsOf } from "../blocks";
import type { Cursor } from "../cursor";
import { type Subject, subjectAt } from "../subject";
import { actionReferences, argumentsSent, mockKeys } from "./actions";
import { fileMentions } from "./file-mentions";
import { plainReference, type Reference } from "./reference";
import { namesakesOf, occurrencesOf, type PageVariable, pageWideVariable } from "./variables";

export function referencesAt(cursor: Cursor): Reference[] {
  const subject = subjectAt(cursor);
  return subject ? referencesTo(cursor, subject) : [];
}

/** The references in the cursor's own file. On a block's command: the block's other commands. */
export function highlightsAt(cursor: Cursor): { span: Span; defines: boolean }[] {
  const subject = subjectAt(cursor);
  if (subject?.kind === "command") {
    const keywords = subject.block ? tagsOf(subject.block).flatMap(({ keyword }) => keyword ?? []) : [];
    return keywords.map(({ span }) => ({ span, defines: false }));
  }
  return subject ? referencesTo(cursor, subject).filter(({ file }) => file.path === cursor.file.path) : [];
}

export function referencesTo(cursor: Cursor, subject: Subject): Reference[] {
  const unique = new Map(find(cursor, subject).map((each) => [`${each.span.start} ${each.file.path}`, each]));
  return [...unique.values()].sort((a, b) =>
    a.file.path === b.file.path ? a.span.start - b.span.start : a.file.path < b.file.path ? -1 : 1,
  );
}

function find({ report, file, page }: Cursor, subject: Subject): Reference[] {
  switch (subject.kind) {
    case "variable":
      return variablesOf(report, subject).flatMap((each) => variableReferences(report, each));
    case "argument":
      return [
        ...argumentReferences(report, subject.action, subject.name),
        ...variablesOf(report, subject).flatMap((each) => variableReferences(report, each)),
      ];
    case "action":
      return actionReferences(report, subject.name);
    case "file":
      return fileMentions(report).filter(({ path }) => path === subject.path);
    case "loopTag":
      return loopTagsOf(subject.block).map(({ span }, at) => plainReference(file, span, at === 0));
    case "procedure":
      return procedureReferences(report, page, subject.name);
    default:
      return [];
  }
}

/** The variables that a name in a page, or an argument in a link, stands for. */
export function variablesOf(report: Report, subject: Subject): PageVariable[] {
  if (subject.kind === "variable") {
    const { variable } = subject.occurrence;
    return namesakesOf(report, { page: subject.page, variable: variable.loopVariable ?? variable });
  }
  const wrapper = report.wrapper();
  if (subject.kind !== "argument" || !wrapper) return [];
  const path = actionNamed(wrapper, subject.action)?.path;
  const page = path === undefined ? undefined : report.page(path);
  const variable = page && pageWideVariable(page, subject.name);
  return variable ? namesakesOf(report, { page, variable }) : [];
}

function variableReferences(report: Report, owned: PageVariable): Reference[] {
  const { name, kind } = owned.variable;
  const actions = kind === "argument" ? report.actionsOf(owned.page.file.path) : [];
  return [
    ...occurrencesOf(owned),
    ...actions.flatMap((action) => argumentReferences(report, action.name.text, name)),
    ...(kind === "mock" ? mockKeys(report, ["variables", name]) : []),
  ];
}

function argumentReferences(report: Report, action: string, name: string): Reference[] {
  return [...argumentsSent(report, action, name), ...mockKeys(report, ["arguments", action, name])];
}

/** A procedure is known to the pages that include its file, and to the files that its page includes. */
function procedureReferences(report: Report, page: Page | undefined, name: string): Reference[] {
  const related = new Set(page ? [page.file.path] : []);
  for (const path of related) {
    const includers = report.templates().filter((other) => report.includes(other).includes(path));
    for (const other of [...includers, ...report.includes(path)]) related.add(other);
  }
  return [...related]
    .flatMap((path) => report.syntax(path) ?? [])
    .flatMap(({ file, template }) =>
      (template?.tags ?? []).flatMap((tag) =>
        (tag.kind === "procedure" || tag.kind === "call") && tag.name?.text === name
          ? plainReference(file, tag.name.span, tag.kind === "procedure")
          : [],
      ),
    );
}
