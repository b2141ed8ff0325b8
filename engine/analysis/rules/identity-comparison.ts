import type { Expression } from "../../fscript/syntax";
import { safeFix } from "../checking/fixes";
import { withoutParentheses } from "../checking/receivers";
import type { Rule } from "../checking/rule";

export const identityComparison: Rule = {
  code: "identity-comparison",
  severity: "warning",
  summary: "`==` or `~~` is used against a number or a string.",
  explanation:
    "In a script these ask whether both sides are the very same object, so even `1 == 1` is false. `=` and `~=` compare values. `x == nil` and `x == ''` are right as they are, and so is `==` in a qualifier or an `if` tag.",
  wrong: "[[fscript {4, 2} count == 2 ifTrue:['A pair'] ]]",
  right: "[[fscript {4, 2} count = 2 ifTrue:['A pair'] ]]",
  *check({ page, file }) {
    for (const { message, receiver } of page.messages) {
      const { selector, parts, args } = message;
      if ((selector !== "==" && selector !== "~~") || ![receiver, ...args].some(isOwnObject)) continue;
      const [text, outcome] = selector === "==" ? ["=", "false"] : ["~=", "true"];
      yield {
        span: parts[0].span,
        message: `"${selector}" compares identity, so this is ${outcome} even for equal values. Use "${text}".`,
        fixes: [safeFix(`Change to "${text}"`, file, { span: parts[0].span, text })],
      };
    }
  },
};

/** All empty strings are one object, which working reports rely on. */
function isOwnObject(operand: Expression): boolean {
  const node = withoutParentheses(operand);
  if (node.kind === "constant") return typeof node.value === "number";
  return node.kind === "number" || (node.kind === "string" && node.value !== "");
}
