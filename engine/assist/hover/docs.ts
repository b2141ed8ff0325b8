import {
  argumentsRead,
  describeType,
  type KeyInfo,
  type Page,
  type Report,
  type Variable,
} from "../../analysis";
import type { Entity } from "../../daylite/model";
import type { ClassInfo, Method } from "../../fscript/table";
import { BRACKETS, type CommandEntry, type Delimiters, RESERVED_NAMES, withDelimiters } from "../../template";
import { type Action, actionNamed } from "../../wrapper/wrapper";
import { basisNote, code, codeBlock, paragraphs } from "../markdown";

// The Markdown that completion and hover both show. Hover puts a signature above it.

const FROM_MOCK = "_Known from this report's mock data._";

export function templateBlock(example: string, delimiters: Delimiters): string {
  const language = delimiters.open === "{{" ? "daylite-report-braces" : "daylite-report";
  return codeBlock(withDelimiters(example, delimiters), language);
}

export function scriptBlock(example: string): string {
  return codeBlock(example, "f-script");
}

export function commandDoc({ doc, example, origin }: CommandEntry, delimiters: Delimiters): string {
  const caveat = origin === "miscmerge" && "_A command of MiscMerge, which Daylite may lack._";
  return paragraphs(doc, templateBlock(example, delimiters), caveat);
}

export function methodDoc(method: Method, example = method.example): string {
  const { doc, basis, origin, isGap } = method;
  return paragraphs(
    doc,
    example && scriptBlock(example),
    isGap && "_The preview does not implement this._",
    origin === "console" && "_An addition of the console, which Daylite is not known to have._",
    basisNote(basis),
  );
}

/** How a send of the method looks, for one that the table has no example of. */
export function sampleSend({ className, isClassMethod, selector, params }: Method): string {
  const noun = className.replace(/^(NS|FS|MCP?|DLP|BD)(Mutable)?/, "");
  const receiver = isClassMethod ? className : noun.charAt(0).toLowerCase() + noun.slice(1);
  const samples = params.map(({ name, type }) =>
    type.kind === "block" ? "[ … ]" : describeType(type) === "string" ? `'${name}'` : name,
  );
  const keywords = selector.split(":");
  const parts = selector.endsWith(":")
    ? samples.map((sample, at) => `${keywords[at] ?? ""}:${sample}`)
    : [selector, ...samples];
  return [receiver, ...parts].join(" ");
}

export function classDoc({ doc, basis }: ClassInfo): string {
  return paragraphs(doc, basisNote(basis));
}

export function keyDoc({ doc, basis, key }: KeyInfo): string {
  return key?.fromMock ? FROM_MOCK : paragraphs(doc, basisNote(basis));
}

export function entityDoc({ doc, basis, fromMock }: Entity): string {
  return fromMock ? FROM_MOCK : paragraphs(doc, basisNote(basis));
}

export function variableDoc(page: Page, variable: Variable): string {
  const { name, kind, loopVariable, occurrences } = variable;
  const write = occurrences.find(({ isWrite }) => isWrite);
  const line = write ? `line ${page.file.positionAt(write.span.start).line + 1}` : "another page";
  switch (kind) {
    case "reserved":
      return reservedDoc(name, page.template?.delimiters ?? BRACKETS);
    case "argument":
      return "An argument of this action. Links send it, always as a string.";
    case "mock":
      return "A report variable, known from this report's mock data.";
    case "global":
      return `Published on ${line}, for the tags and scripts below it.`;
    case "identify":
      return `Named on ${line}, for the rest of the page.`;
    case "loop":
      return `The variable of the loop on ${line}.`;
    case "loopIndex":
      return name.endsWith("Index")
        ? `The position of ${code(loopVariable?.name ?? "")} in its list, counted from 0.`
        : `The key of ${code(loopVariable?.name ?? "")}, when the loop is over a dictionary.`;
    case "script":
      return `Set on ${line}. It ends with its script.`;
    case "local":
      return `Declared on ${line}, and known only there.`;
    case "class":
      return `A class defined on ${line}.`;
    case "unresolved":
      return "Nothing in this report is seen to set it. Unless a link sends it, a tag prints the name itself and a script fails.";
  }
}

function reservedDoc(name: string, delimiters: Delimiters): string {
  const reserved = RESERVED_NAMES.get(name);
  if (reserved) return paragraphs(reserved.doc, templateBlock(reserved.example, delimiters));
  if (name === "sys")
    return paragraphs("F-Script's interpreter.", scriptBlock("sys log:'reached the totals'"));
  return paragraphs("What this print layout is asked to print.", basisNote("inferred"));
}

export function actionDoc(report: Report, action: Action): string {
  const page = action.path === undefined ? undefined : report.page(action.path);
  if (!page) return `Its file ${code(action.filename?.text ?? "")} does not exist.`;
  const reads = argumentsRead(page).map(
    ({ variable, unguarded }) => code(variable.name) + (unguarded ? "" : " (optional)"),
  );
  return paragraphs(
    `Shows ${code(report.nameOf(page.file.path))}.${action === report.wrapper()?.initialAction ? " The report opens with it." : ""}`,
    reads.length > 0 && `Reads ${reads.join(", ")}.`,
  );
}

export function argumentDoc(report: Report, actionName: string, name: string): string {
  const wrapper = report.wrapper();
  const path = wrapper && actionNamed(wrapper, actionName)?.path;
  const page = path === undefined ? undefined : report.page(path);
  const read = page && argumentsRead(page).find(({ variable }) => variable.name === name);
  const [first] = read?.variable.occurrences ?? [];
  if (!page || !first) return `The action ${code(actionName)} is not seen to read it.`;
  const place = `${code(report.nameOf(page.file.path))}, line ${page.file.positionAt(first.span.start).line + 1}`;
  return `Read in ${place}, as a string. The page ${read?.unguarded ? "needs it" : "may do without it"}.`;
}
