import { BRACKETS, type Delimiters } from "../../template";
import type { Span } from "../../text/span";
import type { TextFile } from "../../text/text-file";
import { safeFix, spacedOut, suggestedFix } from "../checking/fixes";
import { javaScriptTest } from "../checking/markup";
import type { Rule } from "../checking/rule";
import type { Fix } from "../diagnostic";

export const arrayReadAsTag: Rule = {
  code: "array-read-as-tag",
  severity: "warning",
  summary: "A JavaScript array is read as a tag.",
  explanation:
    "Daylite finds tags everywhere, in `<script>` too, so `[[1,2],[3,4]]` prints `4`. Put a space between the brackets, or a backslash before them.",
  wrong: "<script>var points = [[1,2],[3,4]];</script>",
  right: "<script>var points = [ [1,2],[3,4] ];</script>",
  spoilsScript: true,
  // The parser finds those with a comma. These have one element, or start with three brackets.
  *check(subject) {
    const { page, file } = subject;
    if (page.template?.delimiters !== BRACKETS) return;
    const isInJavaScript = javaScriptTest(subject);
    for (const { kind, span, inner } of page.template.tags) {
      if (kind !== "field" && kind !== "nested") continue;
      const isLiteral =
        inner.start === inner.end || "[{'\"-0123456789".includes(file.text.charAt(inner.start));
      if (!isLiteral || !isInJavaScript(span.start)) continue;
      if (page.occurrenceAt(inner.start + 1)?.isSet) continue;
      const message = 'Daylite reads this as a tag, and drops its brackets. For JavaScript, write "[ [".';
      yield { span, message, fixes: spacing(file, span, BRACKETS) };
    }
  },
  mend: ({ span }, { file, report }) =>
    spacing(file, span, report.syntax(file.path)?.template?.delimiters ?? BRACKETS),
};

function spacing(file: TextFile, span: Span, delimiters: Delimiters): Fix[] {
  const text = file.slice(span);
  // `[[[rows]], 1]` is an array around a real tag, and only its author knows which brackets are which.
  const isAmbiguous = /^.{2}[[{][A-Za-z_]/.test(text) || text.includes(delimiters.open, 3);
  const edit = { span, text: spacedOut(text, delimiters) };
  return [(isAmbiguous ? suggestedFix : safeFix)("Put spaces between the brackets", file, edit)];
}
