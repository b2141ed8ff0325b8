import type { Rule } from "../checking/rule";

export const consoleOnly: Rule = {
  code: "console-only",
  severity: "warning",
  summary: "A report uses something that only the F-Script console has.",
  explanation:
    "`FSFile`, `KosmicTaskController` and a block's `foreach:` are the console's additions. Daylite is not known to have them. They are not reported in `.fscript` files.",
  wrong: "[[fscript (FSFile open:'/tmp/names.txt') readln]]",
  right: "[[fscript objectContext user contact cachedName]]",
  *check({ page }) {
    if (!page.template) return;
    const { classes } = page.members.library;
    const advice = "belongs to the F-Script console. Daylite is not known to have it.";
    for (const {
      message,
      receiver,
      receiverType,
      understanding: { method },
    } of page.messages) {
      if (
        receiver.kind === "name" &&
        receiverType.kind === "class" &&
        classes.get(receiverType.className)?.origin === "console"
      ) {
        yield { span: receiver.span, message: `${receiverType.className} ${advice}` };
      } else if (method?.origin === "console" && classes.get(method.className)?.origin !== "console") {
        yield { span: message.parts[0].span, message: `"${message.selector}" ${advice}` };
      }
    }
  },
};
