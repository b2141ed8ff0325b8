import { respellings } from "../checking/fixes";
import type { Rule } from "../checking/rule";

export const indexZero: Rule = {
  code: "index-zero",
  severity: "warning",
  summary: "`index` is asked for element 0.",
  explanation:
    "The `index` command counts from 1, unlike F-Script and `itemIndex`, so 0 prints nothing. It is not reported under the ruling `index-from-zero`.",
  wrong: "[[fscript globals setCities:{'Oslo', 'Lima'} ]][[index cities 0]]",
  right: "[[fscript globals setCities:{'Oslo', 'Lima'} ]][[index cities 1]]",
  *check({ page, file, report }) {
    if (report.configuration().rulings.includes("index-from-zero")) return;
    for (const tag of page.template?.tags ?? []) {
      const position = tag.kind === "index" ? tag.position : undefined;
      if (!position || !("text" in position) || !/^0+$/.test(position.text)) continue;
      const { span } = position;
      yield {
        span,
        message: "index counts from 1, so 0 prints nothing.",
        fixes: respellings(file, span, "1"),
      };
    }
  },
};
