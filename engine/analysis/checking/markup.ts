import { walkNodes } from "../../template";
import type { Severity } from "../../text/problem";
import { touches, type Span } from "../../text/span";
import type { Link } from "../model/link";
import { touching } from "../page";
import type { Subject } from "./rule";

const COMMENT = /<!--[^]*?(?:-->|$)|(?<=^|[\s;{}>])(?:\/\*[^]*?(?:\*\/|$)|\/\/.*)/g;
const SCRIPT_ELEMENT = /<script\b([^<>]*)>[^]*?(?:<\/script|$)/gi;

/** Tells whether an offset lies in a comment of HTML, CSS or JavaScript, or under `if 0`. The file is searched on first use. */
export function switchedOffTest(subject: Subject): (offset: number) => boolean {
  const isInComment = testFor(subject, COMMENT, () => true);
  let skipped: Span[] | undefined;
  return (offset) =>
    isInComment(offset) || (skipped ??= skippedParts(subject)).some((span) => touches(span, offset));
}

function skippedParts({ report, file }: Subject): Span[] {
  const spans: Span[] = [];
  const template = report.templates().includes(file.path) ? report.syntax(file.path)?.template : undefined;
  walkNodes(template?.body ?? [], (node) => {
    if (node.kind !== "if" || node.opener.condition?.kind !== "key" || node.opener.condition.text !== "0")
      return;
    spans.push({ start: node.span.start, end: node.alternatives[0]?.opener.span.start ?? node.span.end - 1 });
  });
  return spans;
}

/** How grave it is that a link leads nowhere, by how sure we are that it is one of the report's. */
export function severityOfDeadLink({ through }: Link, isNearMiss: boolean): Severity {
  return through === "prefix" ? "error" : through === "variable" || isNearMiss ? "warning" : "hint";
}

/** Tells whether an offset lies in a `<script>` element that holds JavaScript or JSON. */
export function javaScriptTest(subject: Subject): (offset: number) => boolean {
  return testFor(
    subject,
    SCRIPT_ELEMENT,
    ([, attributes = ""]) => !/type=.*(template|html)/i.test(attributes),
  );
}

/** The links of one kind whose target is written out. */
export function* plainLinks(subject: Subject, kind: Link["kind"]): Generator<Link> {
  for (const link of subject.report.links.in(subject.file.path)) {
    if (link.kind === kind && link.isPlain && link.target.text !== "") yield link;
  }
}

function testFor(
  { report, file }: Subject,
  pattern: RegExp,
  counts: (match: RegExpExecArray) => boolean,
): (offset: number) => boolean {
  let found: { span: Span }[] | undefined;
  return (offset) => {
    found ??= [...(report.links.source(file.path)?.masked ?? "").matchAll(pattern)]
      .filter(counts)
      .map(({ index, 0: text }) => ({ span: { start: index + 1, end: index + text.length - 1 } }));
    return touching(found, offset) !== undefined;
  };
}
