import type { Expression } from "../../fscript/syntax";
import type { Type } from "../../types";
import type { Page } from "../page";
import { isSameSort } from "../types/join";

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "parenthesized" ? withoutParentheses(node.expression) : node;
}

/**
 * False where the expression starts from a variable that a block further down gives another type.
 * A loop's second pass sees that type, and the page was followed only once.
 */
export function isTypeSettled(page: Page, expression: Expression): boolean {
  let root = withoutParentheses(expression);
  while (root.kind === "send") root = withoutParentheses(root.receiver);
  const read = root.kind === "name" ? page.occurrenceAt(root.span.start) : undefined;
  return !read?.variable.occurrences.some(
    ({ isWrite, certainty, span, type }) =>
      isWrite && certainty !== "always" && span.start > root.span.start && !isSameSort(type, read.type),
  );
}

/** We hold enough of its keys and selectors to say that one is missing. */
export function isFamiliar({ members }: Page, type: Type): boolean {
  if (type.kind === "record") return members.model.has(type.entity);
  if (type.kind === "instance" || type.kind === "class") {
    return type.className !== "NSObject" && members.library.classes.has(type.className);
  }
  return type.kind === "dictionary" || type.kind === "block" || type.kind === "array";
}
