import { COMMANDS, tagAt } from "../../template";
import { respellings } from "../checking/fixes";
import type { Finding, PageSubject, Rule } from "../checking/rule";
import { slipAmong, type Slip } from "../checking/slips";
import { supplyOf } from "../checking/suppliers";
import { failingReads, unsetReads, type UnsetRead } from "../checking/unset-reads";
import { PERHAPS_SUPPLIED } from "../model/reserved";
import type { Occurrence } from "../model/variable";
import type { Page } from "../page";

/** Each search for a near miss reads all of the page's names. */
const MOST_SEARCHES = 100;
const FOREIGN_WORDS = new Map([
  ["null", "nil"],
  ["Nil", "nil"],
  ["True", "true"],
  ["False", "false"],
  ["endfor", "endforeach"],
  ["for", "foreach"],
]);

export const undefinedVariable: Rule = {
  code: "undefined-variable",
  severity: "warning",
  summary: "A name is read that nothing sets.",
  explanation: `In a tag, Daylite prints such a name as text, and an \`if\` takes it as true. In a script, reading it is an error.

It is a warning where the name is a near miss of a known one, or where no link to the page could send it. It is a hint where JavaScript builds URLs that cannot be followed, or where no link leads to the page yet. It is not reported where the report's JavaScript or a form spells the name as an argument, or where a script reads it under \`onException:\`.

To make a name known, give it under \`variables\` or \`arguments\` in a mock file.`,
  wrong: "[[fscript globals setTotal:42]]\n<p>[[total]] and [[totl]]</p>",
  right: "[[fscript globals setTotal:42]]\n<p>[[total]] and [[total]]</p>",
  isHarmlessUnseen: true,
  *check(subject) {
    let searches = 0;
    for (const unset of unsetReads(subject.page)) {
      if (unset.setLater || unset.unpublished) continue;
      const [first] = unset.reads;
      const slip = first && searches++ < MOST_SEARCHES ? slipOf(subject.page, first) : slipAmong("", []);
      yield* findingsFor(subject, unset, slip);
    }
  },
};

export function slipOf(page: Page, { variable: { name }, span, inScript }: Occurrence): Slip {
  const foreign = FOREIGN_WORDS.get(name);
  if (foreign !== undefined && inScript !== COMMANDS.has(foreign)) {
    return { meant: foreign, severity: "warning", advice: ` Did you mean "${foreign}"?` };
  }
  const variables = page.variablesAt(span.start).map((each) => each.name);
  const startsTag = !inScript && page.template && tagAt(page.template, span.start)?.kind === "field";
  const commands = startsTag
    ? [...COMMANDS.values()].flatMap((each) => (each.origin === "daylite" ? each.name : []))
    : [];
  return slipAmong(name, [...variables, ...commands]);
}

function* findingsFor(subject: PageSubject, unset: UnsetRead, slip: Slip): Generator<Finding> {
  const { file, page } = subject;
  const { name } = unset.variable;
  const isSlip = slip.severity === "warning" && !PERHAPS_SUPPLIED.has(name);
  const failing = failingReads(unset);
  const reads = failing.length > 0 || !isSlip ? failing : unset.reads;
  const supply = reads.length > 0 ? supplyOf(subject, name) : "likely";
  if (supply === "likely") return;
  const isLoopVariable = page.variables.some((each) => each.name === name && each.kind === "loop");
  const advice = isLoopVariable
    ? " A loop's variable ends with its loop."
    : slip.advice || (supply === "possible" ? " That is fine if it is an argument." : "");
  // Beside `users`, a `user` that we cannot see being sent is as likely an argument as a slip.
  const mayBeArgument = supply === "possible" && slip.meant === `${name}s`;
  for (const { span, inScript, certainty } of reads) {
    const fails = certainty === "always" || certainty === "sometimes";
    const isSure = isSlip || isLoopVariable ? certainty !== "maybeText" : fails && supply === "none";
    const effect = inScript
      ? fails
        ? "the script fails here"
        : "it has no value"
      : "Daylite takes it as plain text";
    yield {
      span,
      severity: isSure && !mayBeArgument && !PERHAPS_SUPPLIED.has(name) ? "warning" : "hint",
      message: `Nothing here sets "${name}", so ${effect}.${advice}`,
      fixes: respellings(file, span, slip.meant),
      spoilsScript: inScript && slip.meant === "globals",
    };
  }
}
