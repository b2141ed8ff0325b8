import { safeFix, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const countOfList: Rule = {
  code: "count-of-list",
  severity: "warning",
  summary: "`list.count` is written for `list.@count`.",
  explanation:
    "A key on a list is asked of each element. The list's own length is `@count`. It is not reported where the elements have a key `count`.",
  wrong: "[[objectContext.user.tasks.count]] tasks",
  right: "[[objectContext.user.tasks.@count]] tasks",
  *check({ page, file }) {
    for (const {
      word: { text, span },
      owner,
      key,
      within,
    } of page.keys) {
      if (text !== "count" || key || within === "qualifier" || page.storedKeys.has(text)) continue;
      if (owner.kind !== "array" && owner.kind !== "dictionary") continue;
      const followsOperator = /@\w+\.$/.test(file.text.slice(Math.max(0, span.start - 30), span.start));
      if (followsOperator || (owner.kind === "dictionary" && !owner.complete)) continue;
      yield {
        span,
        message: `"count" is asked of ${owner.kind === "array" ? "each element" : "the entries"}. For how many there are, write "@count".`,
        fixes: [
          (owner.kind === "dictionary" ? suggestedFix : safeFix)('Change to "@count"', file, {
            span,
            text: "@count",
          }),
        ],
      };
    }
  },
};
