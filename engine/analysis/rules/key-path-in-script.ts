import type { Span } from "../../text/span";
import { suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const keyPathInScript: Rule = {
  code: "key-path-in-script",
  severity: "warning",
  summary: "Keys are joined with periods in a script.",
  explanation:
    "In a script a period ends the statement, and each key is a message, written after a space. Periods join keys only in tags and inside strings.",
  wrong: "[[fscript objectContext.user.username]]",
  right: "[[fscript objectContext user username]]",
  spoilsScript: true,
  *check({ page, file }) {
    for (const statements of page.statementLists) {
      let reported = 0;
      for (const {
        span: { start },
      } of statements) {
        if (file.text[start - 1] !== "." || start < reported || !/[\w)]/.test(file.text.charAt(start - 2)))
          continue;
        const read = page.occurrenceAt(start);
        if (read?.variable.kind !== "unresolved" || read.span.start !== start) continue;
        const path = /^(\.\w+)+/.exec(file.text.slice(start - 1, start + 200))?.[0] ?? "";
        const span: Span = { start: start - 1, end: (reported = start - 1 + path.length) };
        yield {
          span,
          message: "In a script, a period ends the statement. Put a space before each key.",
          fixes: [
            suggestedFix("Replace the periods with spaces", file, { span, text: path.replaceAll(".", " ") }),
          ],
        };
      }
    }
  },
};
