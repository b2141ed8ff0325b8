import { insertion, safeFix, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import type { MessageUse } from "../model/uses";
import type { Page } from "../page";
import { isVague } from "../types/describe";

export const missingPeriod: Rule = {
  code: "missing-period",
  severity: "warning",
  summary: "Two statements run together for want of a period.",
  explanation:
    "A line break does not end a statement. Without the period, the next line's first name is sent as a message to the value before it, and the script fails when it runs. Where the result is not even valid syntax, the problem is `fscript-syntax`, with the same fix.",
  wrong: "[[fscript\n  total := 42\n  globals setTotal:total\n]][[total]]",
  right: "[[fscript\n  total := 42.\n  globals setTotal:total\n]][[total]]",
  spoilsScript: true,
  *check({ page, file }) {
    let names: Set<string> | undefined;
    for (const use of page.messages) {
      const { message, receiver, understanding } = use;
      if (message.form !== "unary" || understanding.method || understanding.key || message.pattern) continue;
      const { text, span } = message.parts[0];
      const isReserved = text === "globals" || text === "objectContext" || text === "sys";
      const between = file.text.slice(receiver.span.end, span.start);
      if (between.includes(";") || (text !== "globals" && !/[\r\n]/.test(between))) continue;
      const isClass = page.members.library.classes.has(text);
      if (!isReserved && !isClass && !(names ??= new Set(page.variables.map(({ name }) => name))).has(text))
        continue;
      if (!isReserved && !isClass && mayBeKey(page, use)) continue;
      const fix = (isReserved ? safeFix : suggestedFix)(
        "Add the period",
        file,
        insertion(receiver.span.end, "."),
      );
      yield {
        span,
        message: `A period is missing before "${text}", so it is read as a message.`,
        fixes: [fix],
      };
    }
  },
};

/** A chain of keys may go on across lines, and a variable may share its name with a key. */
function mayBeKey(
  { file, members, definesSelector }: Page,
  { message, receiver, understanding: { owner } }: MessageUse,
): boolean {
  const { text, span } = message.parts[0];
  if (definesSelector(text)) return true;
  if (receiver.kind === "array") return false;
  if (!isVague(owner) && owner.kind !== "record") return false;
  const indentOf = (offset: number): number =>
    file.slice(file.lineSpan(file.positionAt(offset).line)).search(/\S/);
  const isContinuation = indentOf(span.start) > indentOf(receiver.span.start);
  return isContinuation || (isVague(owner) && members.isKeyAnywhere(text));
}
