import { suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const strayEnd: Rule = {
  code: "stray-end",
  severity: "error",
  summary: "An end tag or an `else` belongs to no block.",
  explanation:
    "Either its opener is missing or misspelled, or the block was closed already. An `if` takes one `else` at most.",
  wrong: "<p>Done</p>[[endif]]",
  right: "[[if 1]]<p>Done</p>[[endif]]",
  mend: ({ span }, { file }) => [suggestedFix(`Remove ${file.slice(span)}`, file, { span, text: "" })],
};
