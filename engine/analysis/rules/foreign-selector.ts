import { FOREIGN_SELECTORS } from "../../fscript/runtime/not-understood";
import type { Type } from "../../types";
import { insertion, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import type { Fix } from "../diagnostic";
import type { MessageUse } from "../model/uses";
import type { Page } from "../page";
import { isString, isVague } from "../types/describe";
import { renaming } from "./unknown-selector";

const OTHER_NAMES = new Map([
  ["includes:", "containsObject:"],
  ["asString", "description"],
  ["asNumber", "doubleValue"],
  ["asInteger", "intValue"],
  ["!=", "~="],
  ["&&", "&"],
  ["||", "|"],
]);

export const foreignSelector: Rule = {
  code: "foreign-selector",
  severity: "warning",
  summary: "A selector from another Smalltalk or language, which F-Script lacks.",
  explanation: [...FOREIGN_SELECTORS]
    .map(
      ([selector, advice]) =>
        `- For \`${selector}\`, write \`${advice.slice("Write ".length, -1).replace(", or ", "`, or `")}\`.`,
    )
    .join("\n"),
  wrong: "[[fscript ({1, 2} collect:[:n | n * 2]) JSONRepresentation]]",
  right: "[[fscript ([:n | n * 2] value:@{1, 2}) JSONRepresentation]]",
  *check({ page }) {
    for (const use of page.messages) {
      const { message, understanding, receiverType } = use;
      const { selector, parts } = message;
      const advice = FOREIGN_SELECTORS.get(selector);
      if (!advice || understanding.method || understanding.key || page.definesSelector(selector)) continue;
      const mayBeKey =
        receiverType.kind === "record"
          ? /^(size|isEmpty)$/.test(selector)
          : selector === "size" && isVague(receiverType);
      const severity = mayBeKey ? "hint" : "warning";
      yield {
        span: parts[0].span,
        severity,
        message: `F-Script has no "${selector}". ${advice}`,
        fixes: fixesFor(page, use),
      };
    }
  },
};

function fixesFor(page: Page, { message, receiver, receiverType }: MessageUse): Fix[] {
  const { file } = page;
  const { selector, parts, args } = message;
  const name = selector === "size" ? measureOf(receiverType) : OTHER_NAMES.get(selector);
  if (name !== undefined) return renaming(page, message, name);
  const whole = { start: receiver.span.start, end: (args.at(-1) ?? parts[0]).span.end };
  const test = testFor(selector, receiverType);
  if (test !== undefined) {
    const isWrapped = file.text[whole.start - 1] === "(" && file.text[whole.end] === ")";
    const edit = { span: parts[0].span, text: isWrapped ? test : `${test})` };
    return [
      suggestedFix(`Change to "${test}"`, file, ...(isWrapped ? [] : [insertion(whole.start, "(")]), edit),
    ];
  }
  const list = file.slice(receiver.span);
  const mapped = args[0] && `${file.slice(args[0].span)} value:@${list}`;
  const text = {
    "collect:": mapped,
    "select:": `${list} where:(${mapped})`,
    "reject:": `${list} where:(${mapped}) not`,
  }[selector];
  return text === undefined ? [] : [suggestedFix("Rewrite it with value:@", file, { span: whole, text })];
}

function measureOf(type: Type): string {
  return isString(type) ? "length" : "count";
}

function testFor(selector: string, type: Type): string | undefined {
  const measure = measureOf(type);
  return { isNil: "== nil", notNil: "~~ nil", isEmpty: `${measure} = 0`, notEmpty: `${measure} > 0` }[
    selector
  ];
}
