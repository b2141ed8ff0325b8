import type { Problem } from "../../text/problem";
import type { SourceFile } from "../../text/source-file";
import { lineEndingOf } from "../../text/text-file";
import { isPageName } from "../../wrapper/names";
import type { Diagnostic, Fix } from "../diagnostic";
import { isJavaScriptName } from "../links/report-links";
import { touching } from "../page";
import type { Report } from "../report";
import { isScriptName } from "../syntax";
import { insertion, newLineAt, suggestedFix } from "./fixes";
import { javaScriptTest } from "./markup";

/** A comment's opener in any of a report's languages, the marker, and the codes. A reason may follow ` -- `. */
const MARKER =
  /(?:<!--|"|\/\/|\/\*)\s*dlreport-disable-(line|next-line|file)(?![\w-])((?:[ \t,]+[a-z]+(?:-[a-z]+)*)*)/g;
const WHOLE_FILE = -1;
const EVERY_RULE = "*";

/** Tells whether a comment in the file switches a problem off. */
export function suppressionTest(file: SourceFile): (problem: Problem) => boolean {
  if (!file.text.includes("dlreport-disable-")) return () => false;
  const off = new Set<string>();
  for (const { 1: reach, 2: codes = "", index } of file.text.matchAll(MARKER)) {
    const line = reach === "file" ? WHOLE_FILE : file.positionAt(index).line + (reach === "line" ? 0 : 1);
    for (const code of codes.match(/[a-z-]+/g) ?? [EVERY_RULE]) off.add(`${line} ${code}`);
  }
  return ({ code, span }) =>
    [WHOLE_FILE, file.positionAt(span.start).line].some(
      (line) => off.has(`${line} ${code}`) || off.has(`${line} ${EVERY_RULE}`),
    );
}

/** Adds a comment above the problem's line. Undefined where no comment can stand there without harm. */
export function suppressionFix(report: Report, { file: { path }, span, code }: Diagnostic): Fix | undefined {
  const file = report.text(path);
  if (!file) return undefined;
  const { start } = file.lineSpan(file.positionAt(span.start).line);
  const [open, close] = commentAt(report, path, start) ?? [];
  if (open === undefined) return undefined;
  const newline = lineEndingOf(file.text);
  const indent = newLineAt(file, start).slice(newline.length);
  const comment = `${indent}${open}dlreport-disable-next-line ${code}${close}${newline}`;
  return suggestedFix(`Switch off ${code} for this line`, file, insertion(start, comment));
}

function commentAt(report: Report, path: string, offset: number): readonly [string, string] | undefined {
  if (isJavaScriptName(path) || /\.json$/i.test(path)) return ["// ", ""];
  if (!isPageName(path) && !isScriptName(path) && !report.templates().includes(path)) {
    const format = report.wrapper()?.plist?.format;
    return format === "old-style"
      ? ["// ", ""]
      : format === "xml" && offset > 0
        ? ["<!-- ", " -->"]
        : undefined;
  }
  const syntax = report.syntax(path);
  if (!syntax) return undefined;
  const { file, template } = syntax;
  const script = touching(syntax.scripts, offset);
  if (script) {
    const code = file.text.slice(script.span.start, offset).replace(/'(?:[^'\\]|\\[^])*'|"[^"]*"/g, "");
    return /['"]/.test(code) ? undefined : ['"', '"'];
  }
  const tag = touching(template?.tags ?? [], offset);
  if (tag && tag.span.start < offset && offset < tag.span.end) return undefined;
  if (javaScriptTest({ report, file })(offset)) return ["// ", ""];
  const before = report.links.source(path)?.masked.slice(0, offset).toLowerCase() ?? "";
  if (before.lastIndexOf("<style") > before.lastIndexOf("</style")) return ["/* ", " */"];
  const isInsideElementTag = before.lastIndexOf("<") > before.lastIndexOf(">");
  return isInsideElementTag ? undefined : ["<!-- ", " -->"];
}
