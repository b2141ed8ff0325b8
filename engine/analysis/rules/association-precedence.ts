import type { Expression, Message } from "../../fscript/syntax";
import { safeFix, surrounding } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import type { Page } from "../page";

export const associationPrecedence: Rule = {
  code: "association-precedence",
  severity: "warning",
  summary: "The value after `->` needs parentheses.",
  explanation:
    "`->` is an ordinary operator, and operators run from left to right. `'total' -> a + b` makes the association first, and then fails to add `b` to it.",
  wrong: "[[fscript #{'total' -> 40 + 2} JSONRepresentation]]",
  right: "[[fscript #{'total' -> (40 + 2)} JSONRepresentation]]",
  *check({ page, file }) {
    let next: Map<Expression | Message, Message> | undefined;
    for (const { message, receiver, understanding } of page.messages) {
      if (receiver.kind !== "send" || receiver.selector !== "->" || message.selector === "->") continue;
      const [value] = receiver.args;
      if (!value || (understanding.method && receiver.receiver.kind !== "string")) continue;
      next ??= nextMessages(page);
      let last = message;
      for (let later = next.get(last); later; later = next.get(last)) last = later;
      const span = { start: value.span.start, end: (last.args.at(-1) ?? last.parts[0]).span.end };
      yield {
        span: message.parts[0].span,
        message: `"${message.selector}" is sent to the whole association, not to the value after "->". Put the value in parentheses.`,
        fixes: [safeFix("Put the value in parentheses", file, ...surrounding(span, "(", ")"))],
      };
    }
  },
};

function nextMessages({ messages }: Page): Map<Expression | Message, Message> {
  return new Map(messages.map(({ receiver, message }) => [receiver, message]));
}
