import { didYouMean } from "../../text/nearest";
import {
  FSBoolean,
  FSDictionary,
  FSNumber,
  FSString,
  KeyedObject,
  setterOfKey,
  VOID_OBJECT,
  type FSObject,
} from "../values";
import { fail } from "./errors";
import type { Runtime } from "./runtime";
import { summaryOf } from "./summary";

/** Selectors of other Smalltalks and languages, which no class of F-Script has, and what to write instead. */
export const FOREIGN_SELECTORS: ReadonlyMap<string, string> = new Map([
  ["collect:", "Write [:each | …] value:@list."],
  ["select:", "Write list where:([:each | …] value:@list)."],
  ["reject:", "Write list where:([:each | …] value:@list) not."],
  ["detect:", "Write (list where:([:each | …] value:@list)) firstObject."],
  ["inject:into:", "Write list \\ [:total :each | …]."],
  ["isNil", "Write x == nil."],
  ["notNil", "Write x ~~ nil."],
  ["ifNil:", "Write x == nil ifTrue:[…]."],
  ["ifNotNil:", "Write x ~~ nil ifTrue:[…]."],
  ["isEmpty", "Write list count = 0, or text length = 0."],
  ["notEmpty", "Write list count > 0, or text length > 0."],
  ["size", "Write list count, or text length."],
  ["includes:", "Write list containsObject:x."],
  ["asString", "Write x description, or x stringValue for a number."],
  ["asNumber", "Write text doubleValue."],
  ["asInteger", "Write x intValue."],
  ["rounded", "Write (x + 0.5) floor."],
  ["ensure:", "Write […] onException:[:e | …]."],
  ["on:do:", "Write […] onException:[:e | …]."],
  ["%", "Write x rem:y."],
  ["\\\\", "Write x rem:y."],
  ["!=", "Write x ~= y."],
  ["&&", "Write (a) & (b), or a and:[b]."],
  ["||", "Write (a) | (b), or a or:[b]."],
]);

export function notUnderstood(receiver: FSObject, selector: string, runtime: Runtime): never {
  const summary = summaryOf(receiver);
  const message = `${summary.charAt(0).toUpperCase()}${summary.slice(1)} does not understand "${selector}".`;
  return fail(message, advice(receiver, selector, runtime));
}

function advice(receiver: FSObject, selector: string, runtime: Runtime): string {
  const certain = commonMistake(receiver, selector);
  if (certain !== undefined) return ` ${certain}`;
  const keys = receiver instanceof KeyedObject ? receiver.keyNames() : [];
  const known = [...keys, ...keys.map(setterOfKey), ...runtime.classes.selectorsOf(receiver.className)];
  const foreign = FOREIGN_SELECTORS.get(selector);
  const suggestion = foreign === undefined ? didYouMean(selector, known) : ` ${foreign}`;
  return `${suggestion} Daylite would fail here too, unless it knows more selectors than the preview does.`;
}

function commonMistake(receiver: FSObject, selector: string): string | undefined {
  if (/^\W+-$/.test(selector)) return `Put a space before the minus sign: "${selector.slice(0, -1)} -".`;
  if (/^(if(True|False):|and:|or:|not$|[&|]$)/.test(selector) && !(receiver instanceof FSBoolean)) {
    return receiver instanceof FSNumber
      ? "Only a Boolean can be tested. Compare the number first, or send it boolValue; and put each comparison in parentheses."
      : "Only a Boolean can be tested.";
  }
  if (receiver instanceof FSString && selector === "+") return "Strings are joined with ++.";
  if (receiver instanceof FSNumber && selector === "++") return "Send the number stringValue first.";
  if (receiver instanceof FSDictionary && receiver.getText(selector) !== null) {
    return `A dictionary's keys are not messages: write objectForKey:'${selector}'.`;
  }
  if (receiver.className === "FSAssociation" && /^\W/.test(selector)) {
    return "Operators run from left to right, so put the value after -> in parentheses.";
  }
  return receiver === VOID_OBJECT ? "Is a period missing before it?" : undefined;
}
