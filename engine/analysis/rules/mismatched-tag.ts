import { endTagText, tagAt } from "../../template";
import { safeFix, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const mismatchedTag: Rule = {
  code: "mismatched-tag",
  severity: "error",
  summary: "An end tag does not match the block that is open.",
  explanation:
    "`endforeach` and `endloop` repeat the last word of their opener, which the vendor calls the loop's tag. If the two differ, Daylite stops with an error.",
  wrong: "[[loop n 1 3 1 rows]][[n]][[endloop row]]",
  right: "[[loop n 1 3 1 rows]][[n]][[endloop rows]]",
  mend({ span, related }, { report, file }) {
    const template = report.syntax(file.path)?.template;
    const tagOf = (start = -1): ReturnType<typeof tagAt> =>
      template && tagAt(template, start + template.delimiters.open.length);
    const [closer, opener] = [tagOf(span.start), tagOf(related?.[0]?.span.start)];
    if (!closer || !opener) return [];
    if (
      opener.kind !== "foreach" &&
      opener.kind !== "loop" &&
      opener.kind !== "if" &&
      opener.kind !== "while"
    )
      return [];
    const text = endTagText(opener);
    // An end tag of another kind may be in the wrong place, rather than wrongly spelled.
    const fix = closer.kind === `end${opener.kind}` ? safeFix : suggestedFix;
    return [fix(`Change to "${text}"`, file, { span: closer.inner, text })];
  },
};
