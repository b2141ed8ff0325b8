import { walk, type Message, type Send } from "../../fscript/syntax";
import type { Type } from "../../types";
import { suggestedFix } from "../checking/fixes";
import type { Rule } from "../checking/rule";
import type { Fix } from "../diagnostic";
import type { Traced } from "../inference/traced";
import type { Page } from "../page";
import { innermost } from "../types/describe";

const TAKES_INDEX = /^(at:|objectAtIndex:|removeAt:|replaceObjectAtIndex:|value:)/;
const NAMED_AS_INDEXES = /(order|index(es)?|indices|idx|ranks?)\s*:=?\s*\(?$/i;
const SHOWS_ELEMENTS = /^(JSONRepresentation|componentsJoinedByString:)$/;

export const sortGivesIndexes: Rule = {
  code: "sort-gives-indexes",
  severity: "warning",
  summary: "`sort` is used as if it gave the sorted array.",
  explanation:
    "`sort` leaves its receiver as it is, and answers the indexes that would put it in order. Index the array with them: `names at:names sort`, or `people at:people cachedName sort`.",
  wrong: "[[fscript names := {'Bo', 'Al'}. names := names sort. names JSONRepresentation]]",
  right: "[[fscript names := {'Bo', 'Al'}. names := names at:names sort. names JSONRepresentation]]",
  spoilsScript: true,
  *check({ page }) {
    const sorts = page.messages.filter(({ message, type }) => sortOf(type) === message);
    if (sorts.length === 0) return;
    const usedAsIndexes = new Set(
      page.messages.flatMap(({ message, argumentTypes: [first] }) => {
        return first && TAKES_INDEX.test(message.selector) ? sortOf(first) : [];
      }),
    );
    const suspects = sorts.filter(({ message, receiver: { span } }) => {
      const before = page.file.text.slice(Math.max(0, span.start - 20), span.start);
      return !usedAsIndexes.has(message) && !NAMED_AS_INDEXES.test(before);
    });
    const misused = suspects.length > 0 ? misusedSorts(page) : new Set();
    for (const { message, receiver, receiverType } of suspects) {
      if (!misused.has(message)) continue;
      yield {
        span: message.parts[0].span,
        message: '"sort" answers indexes, and leaves the array as it is. Write list at:list sort.',
        // Records and dictionaries have no order, and only the author knows which key should give one.
        fixes: /^(record|dictionary)$/.test(innermost(receiverType).kind)
          ? []
          : indexing(page, receiver, message),
      };
    }
  },
};

function sortOf(type: Type): Message | undefined {
  const element: Traced = innermost(type);
  return element.indexFrom;
}

/** Those whose indexes are shown, asked for a key, stored in place of the array, or thrown away. */
function misusedSorts(page: Page): Set<Message | undefined> {
  const misused = new Set<Message | undefined>();
  for (const { owner, key } of page.keys) if (!key) misused.add(sortOf(owner));
  for (const { type, form } of page.occurrences) if (form === "setter") misused.add(sortOf(type));
  for (const { message, receiverType, understanding } of page.messages) {
    if (!understanding.method || SHOWS_ELEMENTS.test(message.selector)) misused.add(sortOf(receiverType));
  }
  for (const script of page.scripts) {
    walk(script, (node) => {
      if (node.kind === "assignment" && node.target.kind === "name" && node.value.kind === "send") {
        if (page.file.slice(rootOf(node.value).span) === node.target.text) misused.add(node.value);
      } else if (node.kind === "script" || node.kind === "block") {
        const unused =
          node.kind === "script" && page.template ? node.statements : node.statements.slice(0, -1);
        for (const statement of unused) if (statement.kind === "send") misused.add(statement);
      }
    });
  }
  return misused;
}

function rootOf(node: Send["receiver"]): Send["receiver"] {
  return node.kind === "send" ? rootOf(node.receiver) : node;
}

/** `people cachedName sort` may mean the people or their names, so both are offered. */
function indexing({ file }: Page, receiver: Send["receiver"], { parts }: Message): Fix[] {
  const span = { start: receiver.span.start, end: parts[0].span.end };
  const lists = new Set([file.slice(rootOf(receiver).span), file.slice(receiver.span)]);
  return [...lists].map((list) => {
    const text = `(${list} at:${file.slice(span)})`;
    return suggestedFix(`Change to "${text}"`, file, { span, text });
  });
}
