import { keyOfSetter } from "../../fscript/values";
import { insertion, suggestedFix, surrounding } from "../checking/fixes";
import type { Finding, Rule } from "../checking/rule";
import { GLOBALS } from "../model/reserved";
import type { MessageUse } from "../model/uses";
import type { Page } from "../page";
import { isVague } from "../types/describe";

export const mergedMessages: Rule = {
  code: "merged-messages",
  severity: "warning",
  summary: "Two keyword messages are read as one.",
  explanation:
    "All the keywords of an expression make one selector, so `rows add:list at:0` sends `add:at:`. Put the inner message in parentheses, or a `;` between two that go to one receiver.",
  wrong: "[[fscript globals setFirst:{'Oslo'} at:0]][[first]]",
  right: "[[fscript globals setFirst:({'Oslo'} at:0)]][[first]]",
  spoilsScript: true,
  *check({ page }) {
    for (const use of page.messages) {
      const {
        message,
        understanding: { method },
      } = use;
      if (method || message.parts.length < 2) continue;
      const finding = findingFor(page, use);
      if (finding && !page.definesSelector(message.selector)) yield finding;
    }
  },
};

function findingFor({ file, members }: Page, use: MessageUse): Finding | undefined {
  const {
    message,
    receiverType,
    argumentTypes: [inner],
  } = use;
  const {
    selector,
    parts: [first, second],
    args: [argument],
  } = message;
  if (!second || !argument || !inner || /^set(Value|Object):forKey/.test(selector)) return undefined;
  const rest = selector.slice(first.text.length);
  const isSetter = (name: string): boolean => receiverType === GLOBALS && keyOfSetter(name) !== undefined;
  const outer = members.understand(receiverType, first.text);
  if (!outer.method && !outer.key && !isSetter(first.text)) return undefined;
  const cause = `"${first.text}" and "${rest}" are read as one message, "${selector}".`;
  if (isSetter(second.text)) {
    const fixes = [suggestedFix('Add a ";"', file, insertion(argument.span.end, ";"))];
    return { span: second.span, message: `${cause} Put a ";" between them.`, fixes };
  }
  const isUnderstood = isVague(inner)
    ? members.library.selectors.has(rest)
    : members.understand(inner, rest).method;
  if (!isUnderstood) return undefined;
  const span = { start: argument.span.start, end: (message.args.at(-1) ?? argument).span.end };
  const fixes = [suggestedFix("Put the inner message in parentheses", file, ...surrounding(span, "(", ")"))];
  return { span: second.span, message: `${cause} Put the inner one in parentheses.`, fixes };
}
