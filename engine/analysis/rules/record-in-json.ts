import type { Type } from "../../types";
import { isTypeSettled } from "../checking/receivers";
import type { Rule } from "../checking/rule";

export const recordInJson: Rule = {
  code: "record-in-json",
  severity: "warning",
  summary: "A record is given to `JSONRepresentation`.",
  explanation:
    "Only strings, numbers, arrays and dictionaries convert. Copy the keys that the page needs into dictionaries, or convert a list of one key.",
  wrong: "[[fscript (objectContext objectsForEntityNamed:'Keyword') JSONRepresentation]]",
  right: "[[fscript (objectContext objectsForEntityNamed:'Keyword') name JSONRepresentation]]",
  *check({ page }) {
    for (const { message, receiver, receiverType } of page.messages) {
      const found = message.selector === "JSONRepresentation" ? recordIn(receiverType) : undefined;
      if (found === undefined || !isTypeSettled(page, receiver)) continue;
      yield {
        span: message.parts[0].span,
        message: `Records do not convert to JSON, and this holds ${found}. Copy their keys into dictionaries.`,
      };
    }
  },
};

const DEEPEST = 5;

function recordIn(type: Type, key?: string, depth = 0): string | undefined {
  if (type.kind === "record") return `${type.entity} records${key === undefined ? "" : ` under '${key}'`}`;
  if (depth > DEEPEST) return undefined;
  if (type.kind === "array") return recordIn(type.element, key, depth + 1);
  for (const [name, value] of type.kind === "dictionary" ? type.keys : []) {
    const found = recordIn(value, name, depth + 1);
    if (found !== undefined) return found;
  }
  return undefined;
}
