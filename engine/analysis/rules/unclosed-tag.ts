import { insertion, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const unclosedTag: Rule = {
  code: "unclosed-tag",
  severity: "error",
  summary: "An opening delimiter has no closing one.",
  explanation:
    "Daylite would print the rest of the page as it stands. To print the delimiter itself, put a backslash before it.",
  wrong: "<p>[[date</p>",
  right: "<p>[[date]]</p>",
  mend({ span }, { report, file }) {
    const template = report.syntax(file.path)?.template;
    const tag = template?.tags.find((each) => each.span.start === span.start);
    if (!template || !tag) return [];
    const { close } = template.delimiters;
    const half = close.charAt(0);
    const inside = file.slice(tag.span).trimEnd();
    // In a script, only a bracket on a line of its own is not a block's.
    const lone = tag.kind === "fscript" ? inside.search(/(?<=[\r\n])[\]}]$/) : inside.indexOf(half);
    const gap = inside.endsWith(half) ? " " : "";
    const edit =
      lone < 0 ? insertion(span.start + inside.length, gap + close) : insertion(span.start + lone, half);
    return [suggestedFix(`Close the tag with "${close}"`, file, edit)];
  },
};
