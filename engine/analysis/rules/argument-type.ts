import type { Expression, Message } from "../../fscript/syntax";
import {
  booleanOf,
  FSArray,
  FSDate,
  FSDictionary,
  FSNumber,
  FSString,
  type Value,
} from "../../fscript/values";
import type { Type } from "../../types";
import { isTypeSettled } from "../checking/receivers";
import type { Rule } from "../checking/rule";
import type { MessageUse } from "../model/uses";
import { describeType, isNumber, isString } from "../types/describe";

export const argumentType: Rule = {
  code: "argument-type",
  severity: "warning",
  summary: "A message is given an argument that it refuses.",
  explanation:
    "F-Script converts nothing: a link's argument is text until it is sent `intValue`, and a date has to be formatted before `++` takes it. Operators run from left to right, so `a > 1 & b > 2` gives `b` to `&`. Daylite's own methods are not checked, since we do not know all that they accept.",
  wrong: "[[fscript 'Today is ' ++ NSDate date]]",
  right: "[[fscript 'Today is ' ++ NSDate date mcLongDate]]",
  *check({ page }) {
    const refused = new Set<Expression | Message>();
    for (const use of page.messages) {
      const {
        message,
        receiver,
        argumentTypes,
        understanding: { method, broadcasts },
      } = use;
      if (refused.has(receiver)) refused.add(message);
      if (
        !method ||
        refused.has(message) ||
        broadcasts > 0 ||
        message.pattern ||
        !/^(F-Script|Foundation)$/.test(method.origin)
      )
        continue;
      for (const [at, argument] of message.args.entries()) {
        const [parameter, type] = [method.params[at], argumentTypes[at]];
        if (!parameter || !type || parameter.type.kind === "unknown") continue;
        const samples = samplesOf(type);
        if (!samples || samples.some((value) => parameter.convert(value) !== undefined)) continue;
        if (!isTypeSettled(page, receiver) || !isTypeSettled(page, argument)) continue;
        refused.add(message);
        yield {
          span: argument.span,
          message: `"${message.parts[at]?.text}" takes ${parameter.expects}, and this is ${withArticle(type)}.${adviceFor(use, argument, type, parameter.type)}`,
        };
      }
    }
  },
};

const NUMBERS = [0, 1, 4].map((value) => new FSNumber(value));
const STRINGS = [FSString.of("a")];
const ARRAYS = [FSArray.of([])];
const DICTIONARIES = [new FSDictionary()];
const DATES = [new FSDate(0)];
const BOOLEANS = [booleanOf(true)];

/** Values of a type, for the parameter's own check to judge. */
function samplesOf(type: Type): readonly Value[] | undefined {
  if (isNumber(type)) return NUMBERS;
  if (isString(type)) return STRINGS;
  if (type.kind === "array") return ARRAYS;
  if (type.kind === "dictionary") return DICTIONARIES;
  const className = type.kind === "instance" ? type.className : undefined;
  return className === "NSDate" ? DATES : className === "FSBoolean" ? BOOLEANS : undefined;
}

function withArticle(type: Type): string {
  return type.kind === "array"
    ? "an array"
    : type.kind === "dictionary"
      ? "a dictionary"
      : `a ${describeType(type)}`;
}

function adviceFor({ message }: MessageUse, argument: Expression, given: Type, wanted: Type): string {
  if (/^[&|]$/.test(message.selector)) return " Put each comparison in parentheses.";
  if (wanted.kind === "block") return " Put it in square brackets.";
  return isString(given) && isNumber(wanted) && argument.kind !== "string"
    ? " Send it intValue or doubleValue first."
    : "";
}
