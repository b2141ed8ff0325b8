import type { Expression } from "../../fscript/syntax";
import type { Type } from "../../types";
import { GLOBALS } from "../model/reserved";
import type { Occurrence, Variable } from "../model/variable";
import type { Page } from "../page";
import { isSameSort } from "../types/join";

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "parenthesized" ? withoutParentheses(node.expression) : node;
}

/**
 * False where the code allows for other types, or starts from a variable that gets another type further down.
 * A loop's second pass, or a block that is called later, sees that type, and the page was followed only once.
 */
export function isTypeSettled(page: Page, expression: Expression): boolean {
  if (page.isTentative(expression.span.start)) return false;
  let root = withoutParentheses(expression);
  while (root.kind === "send") root = withoutParentheses(root.receiver);
  const name = root.kind === "name" ? page.occurrenceAt(root.span.start) : undefined;
  // In `globals total` the variable is the second word.
  const read = name?.type === GLOBALS ? page.occurrenceAt(root.span.end + 1) : name;
  if (!read) return true;
  const runsOnce = read.certainty === "always" && read.variable.kind === "script";
  return (
    runsOnce ||
    !lastWritesOf(read.variable).some(
      ({ span, type }) => span.start > read.span.start && !isSameSort(type, read.type),
    )
  );
}

const lastWrites = new WeakMap<Variable, Occurrence[]>();

/** The last write of each sort of value. */
function lastWritesOf(variable: Variable): Occurrence[] {
  let writes = lastWrites.get(variable);
  if (writes) return writes;
  lastWrites.set(variable, (writes = []));
  for (const each of variable.occurrences.toReversed()) {
    if (each.isWrite && !writes.some(({ type }) => isSameSort(type, each.type))) writes.push(each);
  }
  return writes;
}

/** We hold enough of its keys and selectors to say that one is missing. */
export function isFamiliar({ members }: Page, type: Type): boolean {
  if (type.kind === "record") return members.model.has(type.entity);
  if (type.kind === "instance" || type.kind === "class") {
    return type.className !== "NSObject" && members.library.classes.has(type.className);
  }
  return type.kind === "dictionary" || type.kind === "block" || type.kind === "array";
}
