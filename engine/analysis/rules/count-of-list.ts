import { safeFix, suggestedFix } from "../checking/fixes";
import { isFamiliar } from "../checking/receivers";
import type { Rule } from "../checking/rule";
import { innermost } from "../types/describe";

export const countOfList: Rule = {
  code: "count-of-list",
  severity: "warning",
  summary: "`list.count` is written for `list.@count`.",
  explanation:
    "A key on a list is asked of each element. The list's own length is `@count`. It is not reported where the elements have a key `count`.",
  wrong: "[[objectContext.user.tasks.count]] tasks",
  right: "[[objectContext.user.tasks.@count]] tasks",
  *check({ page, file }) {
    for (const { word, owner, key, within } of page.keys) {
      const { text, span } = word;
      if (key || !/^(count|length|size)$/.test(text) || within === "qualifier") continue;
      if (owner.kind !== "array" && (owner.kind !== "dictionary" || text !== "count")) continue;
      const element = innermost(owner);
      const isKnown = element.kind === "dictionary" ? element.complete : isFamiliar(page, element);
      const mayHaveIt = !isKnown && (text !== "count" || owner.kind === "dictionary");
      if (mayHaveIt || page.storedKeys.has(text) || page.definesSelector(text)) continue;
      if (/@\w+\.$/.test(file.text.slice(Math.max(0, span.start - 30), span.start))) continue;
      const fix = owner.kind === "array" && isKnown && text === "count" ? safeFix : suggestedFix;
      yield {
        span,
        message: `"${text}" is asked of ${owner.kind === "array" ? "each element" : "the entries"}. For how many there are, write "@count".`,
        fixes: [fix('Change to "@count"', file, { span, text: "@count" })],
      };
    }
  },
};
