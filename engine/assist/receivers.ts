import { innermost, isVague, type Members } from "../analysis";
import type { Method } from "../fscript/table";
import type { Type } from "../types";

/** The methods that a message to this type can reach, nearest first. Any of the table's, if the type is unknown. */
export function methodsFor(members: Members, type: Type): Method[] {
  const own = isVague(type) ? [...members.library.selectors.values()].flat() : members.methodsOf(type);
  const element = innermost(type);
  // An array passes on what it does not understand.
  const passedOn = type.kind === "array" ? members.methodsOf(element) : [];
  const bySelector = new Map<string, Method>();
  for (const method of [...own, ...passedOn]) {
    if (!bySelector.has(method.selector)) bySelector.set(method.selector, method);
  }
  return [...bySelector.values()];
}
