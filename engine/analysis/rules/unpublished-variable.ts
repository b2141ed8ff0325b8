import { keyOfSetter, setterOfKey } from "../../fscript/values";
import { insertion, newLineAt, safeFix, suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import { supplyOf } from "../checking/suppliers";
import { failingReads, unsetReads } from "../checking/unset-reads";
import type { Fix } from "../diagnostic";
import type { Occurrence } from "../model/variable";
import type { Page } from "../page";

export const unpublishedVariable: Rule = {
  code: "unpublished-variable",
  severity: "warning",
  summary: "A script's variable is used outside the script, and was never published.",
  explanation:
    "A script's variables end with its tag. `globals setTotal:total` passes one on to later tags and scripts. The fix adds that statement after the last assignment.",
  wrong: "[[fscript\n  total := 6 * 7.\n]]\n<p>[[total]]</p>",
  right: "[[fscript\n  total := 6 * 7.\n  globals setTotal:total.\n]]\n<p>[[total]]</p>",
  isHarmlessUnseen: true,
  *check(subject) {
    for (const unset of unsetReads(subject.page)) {
      const { variable, unpublished } = unset;
      const reads = unpublished && !unset.setLater ? failingReads(unset) : [];
      if (!unpublished || reads.length === 0 || supplyOf(subject, variable.name) === "likely") continue;
      const statement = `globals ${setterOfKey(variable.name)}${variable.name}`;
      const message = `"${variable.name}" ends with the script that assigns it. Publish it there: ${statement}.`;
      const related = [{ span: unpublished.span, message: "It is assigned here." }];
      const fixes = publishing(subject.page, unpublished, statement);
      for (const { span } of reads) yield { span, message, related, fixes };
    }
  },
};

function publishing(page: Page, { variable, span, certainty }: Occurrence, code: string): Fix[] {
  const statements = page.scriptAt(span.start)?.statements ?? [];
  const statement = statements.find((each) => each.span.end >= span.end);
  if (!statement || statement.kind === "return" || keyOfSetter(setterOfKey(variable.name)) !== variable.name)
    return [];
  const { file } = page;
  const isOneLine = !/[\r\n]/.test(file.slice(variable.scope));
  const edit = insertion(
    statement.span.end,
    `.${isOneLine ? " " : newLineAt(file, statement.span.start)}${code}`,
  );
  // A script prints its last value, and a variable that only a branch assigns may be missing.
  const keepsOutput = statement !== statements.at(-1) || /^(void|nil)$/.test(page.typeOf(statement).kind);
  const isAssigned = certainty === "always" || variable.occurrences[0]?.certainty === "always";
  return [(keepsOutput && isAssigned ? safeFix : suggestedFix)(`Add "${code}"`, file, edit)];
}
