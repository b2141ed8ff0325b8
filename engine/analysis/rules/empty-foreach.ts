import {
  expressionsOf,
  isBlock,
  keyPathsOf,
  sectionsOf,
  type ForeachBlock,
  type KeyPath,
  type Node,
  type Tag,
} from "../../template";
import { suggestedFix, surrounding } from "../checking/fixes";
import type { Finding, Rule } from "../checking/rule";
import { GrowingArray } from "../inference/traced";
import type { Page } from "../page";

export const emptyForeach: Rule = {
  code: "empty-foreach",
  severity: "hint",
  summary: "A `foreach` makes one pass even when its list is empty.",
  explanation:
    "The vendor documents that a loop always runs at least once, which leaves a blank row in a table. It is not reported inside an `if` on the list's `@count`, nor where the loop's content starts with an `if` on the item, nor under the ruling `skip-empty-foreach`.",
  wrong:
    "[[fscript globals setTasks:objectContext user tasks]]\n[[foreach task tasks rows]]<li>[[task.title]]</li>[[endforeach rows]]",
  right:
    "[[fscript globals setTasks:objectContext user tasks]]\n[[if tasks.@count]][[foreach task tasks rows]]<li>[[task.title]]</li>[[endforeach rows]][[endif]]",
  check({ page, report }) {
    const findings: Finding[] = [];
    if (!report.configuration().rulings.includes("skip-empty-foreach"))
      search(page, page.template?.body ?? [], [], findings);
    return findings;
  },
};

/** @param tests The tags of the `if` blocks around `nodes`. */
function search(page: Page, nodes: readonly Node[], tests: Tag[], findings: Finding[]): void {
  for (const node of nodes) {
    if (!isBlock(node)) continue;
    const list = node.kind === "foreach" ? node.opener.list : undefined;
    if (node.kind === "foreach" && list?.kind === "key" && mayBeEmpty(page, node, list, tests)) {
      findings.push(findingFor(page, node, list));
    }
    const known = tests.length;
    for (const { opener, body } of sectionsOf(node)) {
      if (node.kind === "if") tests.push(opener);
      search(page, body, tests, findings);
    }
    tests.length = known;
  }
}

function mayBeEmpty(
  page: Page,
  { opener, body, closer }: ForeachBlock,
  list: KeyPath,
  tests: readonly Tag[],
): boolean {
  const type = page.typeOf(list);
  if (!closer || (type instanceof GrowingArray && type.isFilled)) return false;
  if (
    type.kind !== "array" &&
    (type.kind !== "unknown" ||
      page.occurrenceAt(list.segments[0].span.start)?.variable.kind === "unresolved")
  )
    return false;
  const pathsIn = (tag: Tag): KeyPath[] => expressionsOf(tag).flatMap(keyPathsOf);
  // `list.count` and its like have a rule of their own.
  const counts = ["@count", "count", "length", "size"].map((key) => `${list.text}.${key}`);
  if (tests.flatMap(pathsIn).some(({ text }) => counts.includes(text))) return false;
  const first = body.find((node) => node.kind !== "text" || node.text.trim() !== "");
  return (
    first?.kind !== "if" ||
    !pathsIn(first.opener).some(({ segments }) => segments[0].text === opener.variable?.text)
  );
}

function findingFor({ file, template }: Page, block: ForeachBlock, list: KeyPath): Finding {
  const { open = "", close = "" } = template?.delimiters ?? {};
  const test = `if ${list.text}.@count`;
  const edits = surrounding(block.span, open + test + close, `${open}endif${close}`);
  return {
    span: block.opener.keyword.span,
    message: `If "${list.text}" is empty, this loop still makes one pass. Put it inside "${test}".`,
    fixes: [suggestedFix(`Wrap the loop in "${test}"`, file, ...edits)],
  };
}
