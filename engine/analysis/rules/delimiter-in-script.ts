import { tokenize } from "../../fscript/syntax";
import type { Span } from "../../text/span";
import { safeFix, spacedOut, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import type { Fix } from "../diagnostic";
import { touching } from "../page";

export const delimiterInScript: Rule = {
  code: "delimiter-in-script",
  severity: "error",
  summary: "`]]` or `}}` inside a script ends its tag early.",
  explanation:
    "Daylite finds a tag's end before it reads the script, so nothing hides a delimiter: not a block, a string or a comment. An opener inside a script starts another tag. Put a space between the two characters, or in a string a backslash before them.",
  wrong: "[[fscript true ifTrue:[true ifTrue:['Both']]. 'Done']]",
  right: "[[fscript true ifTrue:[true ifTrue:['Both'] ]. 'Done']]",
  mend({ span }, { report, file }): Fix[] {
    const syntax = report.syntax(file.path);
    const script = touching(syntax?.scripts ?? [], span.start);
    if (!syntax?.template || !script) return [];
    const { delimiters } = syntax.template;
    const upToHere: Span = { start: script.span.start, end: span.start + 1 };
    if (tokenize(file.text, upToHere).at(-1)?.kind === "string") {
      const text = file.slice(span).replaceAll(delimiters.open, "\\$&").replaceAll(delimiters.close, "\\$&");
      return [suggestedFix("Put a backslash before it", file, { span, text })];
    }
    const next = file.text.charAt(span.end);
    const spaced = spacedOut(file.slice(span) + next, delimiters);
    const edit = { span, text: spaced.slice(0, spaced.length - next.length) };
    return [safeFix("Put a space between the brackets", file, edit)];
  },
};
