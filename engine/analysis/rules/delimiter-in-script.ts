import { parseScript, tokenize } from "../../fscript/syntax";
import type { Delimiters } from "../../template";
import type { Edit } from "../../text/problem";
import type { TextFile } from "../../text/text-file";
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
    const within = tokenize(file.text, upToHere).at(-1)?.kind;
    if (within === "string") {
      const text = file.slice(span).replaceAll(delimiters.open, "\\$&").replaceAll(delimiters.close, "\\$&");
      return [suggestedFix("Put a backslash before it", file, { span, text })];
    }
    const edit =
      within === "comment"
        ? { span, text: spacedOut(file.slice(span), delimiters) }
        : spacing(file, script.span, span, delimiters);
    return [safeFix("Put a space between the brackets", file, edit)];
  },
};

/** In `[1]]]` the last two brackets are the tag's own, and in `[[[1]]]. 2]]` none is. */
function spacing(file: TextFile, script: Span, { start, end }: Span, delimiters: Delimiters): Edit {
  const span = { start, end };
  while (file.text[span.end] === file.text[end - 1]) span.end++;
  const run = file.slice(span);
  const inScript = run.slice(0, -delimiters.close.length);
  const endsTag =
    inScript !== "" &&
    run.startsWith(delimiters.close) &&
    parseScript(file.text, { start: script.start, end: start + inScript.length }).problems.length === 0;
  return {
    span,
    text: endsTag ? `${spacedOut(inScript, delimiters)} ${delimiters.close}` : spacedOut(run, delimiters),
  };
}
