import type { Page, Report } from "../../analysis";
import { walk } from "../../fscript/syntax";
import type { Place } from "../../text/source-file";
import type { Span } from "../../text/span";
import { startOf } from "../../text/text-file";
import { actionNamed } from "../../wrapper/wrapper";
import type { Cursor } from "../cursor";
import { type Subject, subjectAt } from "../subject";
import { argumentsSent } from "./actions";
import { referencesTo, variablesOf } from "./references";
import type { PageVariable } from "./variables";

/** `span` is the word that was asked about. */
export function definitionsAt(cursor: Cursor): { span: Span; places: Place[] } | undefined {
  const subject = subjectAt(cursor);
  const places = subject ? definitionsOf(cursor, subject) : [];
  return subject && places.length > 0 ? { span: subject.span, places } : undefined;
}

function definitionsOf(cursor: Cursor, subject: Subject): Place[] {
  const { report, file } = cursor;
  switch (subject.kind) {
    case "variable": {
      const { variable } = subject.occurrence;
      const own = writesOf(report, { page: subject.page, variable: variable.loopVariable ?? variable });
      return own.length > 0 ? own : variablesOf(report, subject).flatMap((each) => writesOf(report, each));
    }
    case "argument":
      return variablesOf(report, subject).flatMap(({ page, variable }) =>
        variable.occurrences.slice(0, 1).map(({ span }) => ({ file: page.file, span })),
      );
    case "action": {
      const wrapper = report.wrapper();
      const action = wrapper && actionNamed(wrapper, subject.name);
      if (action?.path !== undefined) return [startOf(action.path)];
      return action && wrapper.plist ? [{ file: wrapper.plist.file, span: action.name.span }] : [];
    }
    case "file":
      return subject.path === undefined ? [] : [startOf(subject.path)];
    case "infoKey":
      return subject.value ? definitionsOf(cursor, subject.value) : [];
    case "key":
      return subject.use.key?.source === "dictionary" ? entriesNamed(subject.page, subject.use.key.name) : [];
    case "binding":
      return cursor.page ? entriesNamed(cursor.page, subject.name, subject.span.end).slice(0, 1) : [];
    case "message":
      return methodsNamed(subject.page, subject.use.message.selector);
    case "command":
      return subject.block ? [{ file, span: subject.block.opener.keyword.span }] : [];
    default:
      return referencesTo(cursor, subject).filter(({ defines }) => defines);
  }
}

/** An argument is set by the links that send it. A script's variable is introduced once, however often it changes. */
function writesOf(report: Report, { page: { file }, variable }: PageVariable): Place[] {
  const { kind, name, occurrences } = variable;
  const actions = kind === "argument" ? report.actionsOf(file.path) : [];
  const sent = actions.flatMap((action) => argumentsSent(report, action.name.text, name));
  if (sent.length > 0) return sent;
  const writes = occurrences.filter(({ isWrite }) => isWrite).map(({ span }) => ({ file, span }));
  return kind === "global" || kind === "identify" ? writes : writes.slice(0, 1);
}

/** The keys of `'name' -> value`, from `offset` on. */
function entriesNamed({ file, messages }: Page, name: string, offset = 0): Place[] {
  return messages.flatMap(({ message, receiver }) =>
    message.selector === "->" &&
    receiver.kind === "string" &&
    receiver.value === name &&
    receiver.span.start >= offset
      ? { file, span: receiver.content }
      : [],
  );
}

function methodsNamed({ file, scripts }: Page, selector: string): Place[] {
  const places: Place[] = [];
  for (const script of scripts) {
    walk(script, (node) => {
      const [first] = node.kind === "method" && node.selector === selector ? node.parts : [];
      if (first) places.push({ file, span: first.span });
    });
  }
  return places;
}
