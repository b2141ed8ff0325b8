import { walk, type Expression, type Message } from "../../fscript/syntax/tree";
import { STRING } from "../../types";
import { textOf } from "../types/describe";
import type { Findings } from "./findings";
import type { Traced } from "./traced";

const BRANCHES = /^(if(True|False):|and:$|or:$)/;
const TESTS_TYPE = /^(is(Kind|Member)OfClass:|respondsToSelector:|class|className|entityName)$/;

/** Notes where a script shows that it expects a value to be absent, or of another type than the one we see. */
export function followPrecautions(
  findings: Findings,
  { selector, args }: Message,
  receiver: Expression,
  [first]: readonly Traced[],
): void {
  if (BRANCHES.test(selector) && testsType(receiver)) {
    for (const { span } of args) findings.tentative.push(span);
  } else if (selector === "onException:" && receiver.kind === "block" && receiver.statements.length === 1) {
    // A longer block is a safety net around code that is meant to work.
    findings.tentative.push(receiver.span);
  } else if (
    selector === "containsObject:" &&
    receiver.kind === "send" &&
    receiver.selector === "identifiers"
  ) {
    const name = textOf(first);
    const slot = name === undefined ? undefined : findings.pageSlot(name);
    if (slot?.kind === "unresolved") slot.become("argument", slot.scope, STRING);
  }
}

function testsType(condition: Expression): boolean {
  let found = false;
  walk(condition, (node) => (found ||= node.kind === "send" && TESTS_TYPE.test(node.selector)));
  return found;
}
