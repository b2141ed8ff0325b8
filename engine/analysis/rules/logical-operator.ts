import { walkNodes, type Expression, type IfBlock } from "../../template";
import { touches } from "../../text/span";
import { insertion, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const logicalOperator: Rule = {
  code: "logical-operator",
  severity: "error",
  summary: "`and`, `or` or `not` is used in an `if`.",
  explanation:
    "An `if` takes one comparison. Nest one `if` in another for `and`, use `else` for `not`, or work the answer out in F-Script. The ruling `logical-operators` allows them, should your Daylite turn out to.",
  wrong: "[[identify n = 5]][[if n > 1 and n < 9]]Some[[endif]]",
  right: "[[identify n = 5]][[if n > 1]][[if n < 9]]Some[[endif]][[endif]]",
  mend({ span }, { report, file }) {
    const template = report.syntax(file.path)?.template;
    const blocks: IfBlock[] = [];
    walkNodes(template?.body ?? [], (node) => {
      if (node.kind === "if" && touches(node.opener.inner, span.start)) blocks.push(node);
    });
    const [block] = blocks;
    const condition = block?.opener.condition;
    if (!template || !condition || !block.closer || block.alternatives.length > 0) return [];
    const tag = (inside: string): string => template.delimiters.open + inside + template.delimiters.close;
    if (condition.kind === "unary" && isSimple(condition.operand)) {
      const text = tag(`if ${file.slice(condition.operand.span)}`) + tag("else");
      return [suggestedFix("Put the content after an else", file, { span: block.opener.span, text })];
    }
    const parts = conjuncts(condition);
    if (!parts.every(isSimple)) return [];
    const text = parts.map((part) => tag(`if ${file.slice(part.span)}`)).join("");
    const ends = insertion(block.closer.span.end, tag("endif").repeat(parts.length - 1));
    return [suggestedFix("Nest one if in another", file, { span: block.opener.span, text }, ends)];
  },
};

function conjuncts(node: Expression): Expression[] {
  if (node.kind === "group") return conjuncts(node.inner);
  return node.kind === "binary" && node.operator === "and"
    ? [...conjuncts(node.left), ...conjuncts(node.right)]
    : [node];
}

function isSimple(node: Expression): boolean {
  return node.kind === "binary" ? node.operator !== "and" && node.operator !== "or" : node.kind !== "unary";
}
