import { safeFix } from "../checking/fixes";
import { withoutParentheses } from "../checking/receivers";
import type { Rule } from "../checking/rule";

export const nilComparison: Rule = {
  code: "nil-comparison",
  severity: "warning",
  summary: "A branch for `nil` can never run.",
  explanation:
    "`nil` answers `nil` to `=` and `~=`, and then runs neither `ifTrue:` nor `ifFalse:`. Only `==` and `~~` can test for it. It is not reported where the only branch is the one for a value.",
  wrong: "[[fscript city := nil. city = nil ifTrue:['Unknown'] ]]",
  right: "[[fscript city := nil. city == nil ifTrue:['Unknown'] ]]",
  *check({ page, file }) {
    for (const { message, receiver } of page.messages) {
      const test = withoutParentheses(receiver);
      if (test.kind !== "send" || (test.selector !== "=" && test.selector !== "~=")) continue;
      const [other] = test.args;
      const [branch, text] = test.selector === "=" ? ["ifTrue:", "=="] : ["ifFalse:", "~~"];
      if (other?.kind !== "constant" || other.value !== null || !message.selector.includes(branch)) continue;
      const { span } = test.parts[0];
      yield {
        span,
        message: `nil answers nil to "${test.selector}", so the ${branch} block never runs. Use "${text}".`,
        fixes: [safeFix(`Change to "${text}"`, file, { span, text })],
      };
    }
  },
};
