import type { Rule } from "../checking/rule";

/** Daylite's grammar is known only from examples, so an operator or a word that we lack may still be one of its own. */
const MAY_BE_DAYLITES = /^(in|contains|beginswith|endswith|between|matches|is\w*|any|all|\w+:)/i;

export const qualifierSyntax: Rule = {
  code: "qualifier-syntax",
  severity: "error",
  summary: "A qualifier is malformed.",
  explanation:
    "A qualifier compares keys with numbers, quoted text, `nil` or `$bindings`, and joins the comparisons with `and`, `or`, `not` and parentheses. It is only a warning where the trouble is an operator such as `in` or `contains`, which Daylite is not known to have.",
  wrong:
    "[[fscript objectContext resultCountForEntityNamed:'Project' qualifierLocum:'level > 5 and' bindings:nil]]",
  right:
    "[[fscript objectContext resultCountForEntityNamed:'Project' qualifierLocum:'level > 5' bindings:nil]]",
  *check({ page, file }) {
    for (const { qualifier } of page.strings) {
      for (const { span, message } of qualifier?.problems ?? []) {
        const isDoubtful = MAY_BE_DAYLITES.test(file.text.slice(span.start, span.end + 1));
        yield { span, message, severity: isDoubtful ? "warning" : "error" };
      }
    }
  },
};
