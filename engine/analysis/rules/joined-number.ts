import type { Expression } from "../../fscript/syntax";
import type { Type } from "../../types";
import { insertion, safeFix, surrounding } from "../checking/fixes";
import { isTypeSettled, withoutParentheses } from "../checking/receivers";
import type { Finding, Rule } from "../checking/rule";
import type { Page } from "../page";
import { isNumber, isString, isVague } from "../types/describe";

export const joinedNumber: Rule = {
  code: "joined-number",
  severity: "warning",
  summary: "`++` is given a number.",
  explanation:
    "`++` joins two strings or two arrays, and converts nothing. Send the number `stringValue` first.",
  wrong: "[[fscript 'Total: ' ++ {4, 2} count]]",
  right: "[[fscript 'Total: ' ++ {4, 2} count stringValue]]",
  *check({ page }) {
    for (const { message, receiver, receiverType, argumentTypes } of page.messages) {
      const [argument] = message.args;
      const [type] = argumentTypes;
      if (message.selector !== "++" || !argument || !type || message.pattern) continue;
      const takesText = (other: Type): boolean => isString(other) || isVague(other) || isNumber(other);
      if (takesText(type)) yield* checkOperand(page, receiver, receiverType);
      if (takesText(receiverType)) yield* checkOperand(page, argument, type);
    }
  },
};

function* checkOperand(page: Page, operand: Expression, type: Type): Generator<Finding> {
  const inner = withoutParentheses(operand);
  const converts = inner.kind === "send" && /^(int|integer|float|double)Value$/.test(inner.selector);
  if (!(isNumber(type) && isTypeSettled(page, operand)) && !(converts && isVague(type))) return;
  const isUnary = operand.kind !== "send" || operand.form === "unary";
  const edits = isUnary
    ? [insertion(operand.span.end, " stringValue")]
    : surrounding(operand.span, "(", ") stringValue");
  yield {
    span: operand.span,
    message: "++ joins strings, and this is a number. Send it stringValue first.",
    fixes: [safeFix('Add "stringValue"', page.file, ...edits)],
  };
}
