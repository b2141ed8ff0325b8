import type { Send, Statement } from "../../fscript/syntax";
import { respellings } from "../checking/fixes";
import type { Rule } from "../checking/rule";

const USES_THE_ANSWER = /^(if(True|False):|and:|or:)/;

export const assignmentWithEquals: Rule = {
  code: "assignment-with-equals",
  severity: "warning",
  summary: "`=` is written for `:=`.",
  explanation:
    "In a script, `=` compares and `:=` assigns. It is reported where nothing uses the comparison's answer.",
  wrong: "[[fscript total = 42. total]]",
  right: "[[fscript total := 42. total]]",
  spoilsScript: true,
  *check({ page, file }) {
    for (const statements of page.statementLists) {
      for (let at = 0; at < statements.length - 1; at++) {
        const { span } = comparisonAtStart(statements[at])?.parts[0] ?? {};
        if (span)
          yield {
            span,
            message: '"=" only compares. To assign, write ":=".',
            fixes: respellings(file, span, ":="),
          };
      }
    }
  },
};

function comparisonAtStart(statement: Statement | undefined): Send | undefined {
  if (statement?.kind !== "send" || USES_THE_ANSWER.test(statement.selector)) return undefined;
  let first = statement;
  while (first.receiver.kind === "send") first = first.receiver;
  return first.selector === "=" && first.receiver.kind === "name" ? first : undefined;
}
