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

/** @param from The array that passed the message on to its elements, for which it may have been meant. */
export function notUnderstood(
  receiver: FSObject,
  selector: string,
  runtime: Runtime,
  from?: FSObject,
): never {
  const summary = summaryOf(receiver);
  const message = `${summary.charAt(0).toUpperCase()}${summary.slice(1)} does not understand "${selector}".`;
  const origin = from ? " It is an element of an array, which passes on the messages that it lacks." : "";
  return fail(message, origin + advice(receiver, selector, runtime, from));
}

function advice(receiver: FSObject, selector: string, runtime: Runtime, from: FSObject | undefined): string {
  const certain = commonMistake(receiver, selector) ?? beyondScripts(selector);
  if (certain !== undefined) return ` ${certain}`;
  const keys = receiver instanceof KeyedObject ? receiver.keyNames() : [];
  const selectors = (from ? [receiver, from] : [receiver]).flatMap(({ className }) =>
    runtime.classes.selectorsOf(className),
  );
  const foreign = FOREIGN_SELECTORS.get(selector);
  const suggestion =
    foreign === undefined
      ? didYouMean(selector, [...keys, ...keys.map(setterOfKey), ...selectors])
      : ` ${foreign}`;
  return `${suggestion} Daylite would fail here too, unless it knows more selectors than the preview does.`;
}

/** Methods that Cocoa has, and that F-Script has no way to call. */
function beyondScripts(selector: string): string | undefined {
  if (/(Comparator|UsingBlock|WithBlock|PassingTest):$/.test(selector))
    return "Cocoa's methods cannot call an F-Script block. Use sort descriptors, where: or do:.";
  if (/^(array|set|init|dictionary)WithObjects(AndKeys)?:$/.test(selector))
    return "F-Script cannot pass a list of arguments. Write {a, b} or #{key -> value}.";
  return undefined;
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
