import type { Span } from "../../text/span";
import type { Link } from "../model/link";
import { touching } from "../page";
import type { Subject } from "./rule";

const COMMENT = /<!--[^]*?(?:-->|$)|(?<=^|[\s;{}])(?:\/\*[^]*?(?:\*\/|$)|\/\/.*)/g;
const SCRIPT_ELEMENT = /<script\b([^<>]*)>[^]*?(?:<\/script|$)/gi;

/** Tells whether an offset lies in a comment of HTML, CSS or JavaScript. The file is searched on first use. */
export function commentTest(subject: Subject): (offset: number) => boolean {
  return testFor(subject, COMMENT, () => true);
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
