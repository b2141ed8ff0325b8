import { unsetReads } from "./checking/unset-reads";
import { innermost } from "./types/describe";
import { looksLikeCocoaName, PERHAPS_SUPPLIED } from "./model/reserved";
import type { Occurrence, Variable } from "./model/variable";
import type { Page } from "./page";
import type { Report } from "./report";

export interface ArgumentRead {
  readonly variable: Variable;
  /** The first read that fails, or prints the name, whenever the argument is not sent. Undefined if it is optional. */
  readonly unguarded: Occurrence | undefined;
}

/** The names that a page takes from outside: those that links send and it reads, and those that nothing sets. */
export function argumentsRead(page: Page): ArgumentRead[] {
  const unset = unsetReads(page).filter(({ variable: { name }, setLater, unpublished }) => {
    return !setLater && !unpublished && !PERHAPS_SUPPLIED.has(name) && !looksLikeCocoaName(name);
  });
  const variables = [
    ...page.variables.filter(({ kind }) => kind === "argument"),
    ...unset.map(({ variable }) => variable),
  ];
  return variables.flatMap((variable) => {
    const reads = variable.occurrences.filter(
      (each) => !each.isWrite && !each.isSet && each.certainty !== "maybeText",
    );
    return reads.length > 0
      ? { variable, unguarded: reads.find(({ certainty }) => certainty === "always") }
      : [];
  });
}

/** The entities that a report reads, each with its keys that the report reads, known to the model or not. */
export function entitiesRead(report: Report): Map<string, Set<string>> {
  const entities = new Map<string, Set<string>>();
  const note = (entity: string, key?: string): void => {
    const keys = entities.get(entity) ?? new Set();
    entities.set(entity, key === undefined ? keys : keys.add(key));
  };
  for (const page of report.templates().flatMap((path) => report.page(path) ?? [])) {
    for (const { role, literal } of page.strings)
      if (role === "entity" && literal.value !== "") note(literal.value);
    for (const { owner, word, key } of page.keys) {
      const record = innermost(owner);
      const isOwn = key ? key.source === "entity" : /^\w+$/.test(word.text);
      if (record.kind === "record" && isOwn) note(record.entity, word.text);
    }
    for (const { message, understanding } of page.messages) {
      const { owner, key, method } = understanding;
      if (owner.kind !== "record" || method) continue;
      if (key || message.form === "unary") note(owner.entity, key?.name ?? message.selector);
    }
  }
  return entities;
}
