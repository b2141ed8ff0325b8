import type { Message } from "../../fscript/syntax";
import { keyOfSetter, setterOfKey } from "../../fscript/values";
import type { Span } from "../../text/span";
import type { Type } from "../../types";
import { respellings, suggestedFix } from "../checking/fixes";
import { isFamiliar, isTypeSettled } from "../checking/receivers";
import type { Finding, Rule } from "../checking/rule";
import { allowingForGuess, slipAmong, type Slip } from "../checking/slips";
import { unsetReads } from "../checking/unset-reads";
import type { Fix } from "../diagnostic";
import { GLOBALS } from "../model/reserved";
import type { MessageUse } from "../model/uses";
import type { Page } from "../page";
import { describeType, isNumber, isString, isVague } from "../types/describe";

export const unknownSelector: Rule = {
  code: "unknown-selector",
  severity: "warning",
  summary: "A message that its receiver is not known to understand.",
  explanation:
    "A near miss of a known selector or key is a warning, and so is a dictionary's key sent as a message, `+` between strings, and a number used as a condition. Any other is a hint: Daylite and Cocoa have many more selectors than we know, so it may well work there, though the preview cannot run it.",
  wrong: "[[fscript 'Oslo' upercaseString]]",
  right: "[[fscript 'Oslo' uppercaseString]]",
  *check({ page }) {
    const slips = new Map<string, Slip>();
    for (const use of page.messages) {
      const { message, understanding, receiverType } = use;
      const { selector } = message;
      if (receiverType === GLOBALS) yield* mistypedSetter(page, message);
      if (
        understanding.method ||
        understanding.key ||
        !isSuspect(page, use) ||
        page.definesSelector(selector)
      )
        continue;
      const id = `${describeType(receiverType)} ${selector}`;
      const slip = slips.get(id) ?? slipFor(page, use);
      slips.set(id, slip);
      const finding = commonMistake(page, use) ?? unknown(page, use, slip);
      if (finding && isTypeSettled(page, use.receiver))
        yield { ...finding, span: blamedPart(message, slip.meant) };
    }
  },
};

/** `globals total:3` or `globals settotal:3`, where the page goes on to read `total`. */
function* mistypedSetter(page: Page, message: Message): Generator<Finding> {
  const name = /^(?:set)?([a-z]\w*):$/.exec(message.selector)?.[1];
  if (name === undefined || keyOfSetter(message.selector) !== undefined) return;
  if (!unsetReads(page).some(({ variable }) => variable.name === name)) return;
  const setter = setterOfKey(name);
  yield {
    span: message.parts[0].span,
    message: `To publish "${name}", write "${setter}".`,
    fixes: renaming(page, message, setter),
    spoilsScript: true,
  };
}

/** The keyword that differs from the one that was meant, or else the first. */
function blamedPart({ parts }: Message, meant: string | undefined): Span {
  const words = meant?.split(/(?<=:)/);
  return ((words && parts.find(({ text }, at) => text !== words[at])) ?? parts[0]).span;
}

function isSuspect(
  page: Page,
  { message: { selector }, understanding: { owner, broadcasts } }: MessageUse,
): boolean {
  if (selector === "=" || selector === "~=") return false;
  if (!isVague(owner)) return isFamiliar(page, owner);
  // Sent to a value of unknown type, any word may be a key.
  const mayBeKey = broadcasts === 0 && /^(\w+|set\w+:)$/.test(selector) && selector.length < 10;
  return !mayBeKey && !page.members.library.selectors.has(selector);
}

function slipFor(
  { members }: Page,
  { message: { selector }, understanding: { owner }, receiverType }: MessageUse,
): Slip {
  const selectorsOf = (type: Type): string[] => members.methodsOf(type).map((method) => method.selector);
  const keys = owner.kind === "record" ? members.keyNames(owner) : [];
  const known = isVague(receiverType)
    ? [...members.library.selectors.keys()]
    : [...keys, ...keys.map(setterOfKey), ...selectorsOf(owner), ...selectorsOf(receiverType)];
  const isKey = (owner.kind === "record" || isVague(owner)) && members.isKeyAnywhere(selector);
  // Daylite's long selectors are built from the same few keywords, in more ways than we know.
  const keywords = selector.split(/(?<=:)/);
  const isRecombined =
    keywords.length > 1 &&
    keywords.every((word) => known.some((each) => each.split(/(?<=:)/).includes(word)));
  const slip = slipAmong(selector, known, isKey || isRecombined || members.library.selectors.has(selector));
  return allowingForGuess(slip, selector, members.understand(owner, slip.meant ?? "").key?.basis);
}

function unknown(
  page: Page,
  { message, understanding: { owner } }: MessageUse,
  slip: Slip,
): Omit<Finding, "span"> | undefined {
  if (isVague(owner) && slip.severity === "hint") return undefined;
  const whose = isVague(owner) ? "" : ` for ${describeType(owner)}`;
  return {
    severity: slip.severity,
    message: `We know no selector "${message.selector}"${whose}.${slip.advice || " Daylite may."}`,
    fixes: slip.meant === undefined ? [] : renaming(page, message, slip.meant),
  };
}

function commonMistake(
  page: Page,
  { message, understanding: { owner } }: MessageUse,
): Omit<Finding, "span"> | undefined {
  const { selector, parts } = message;
  if (isString(owner) && selector === "+") {
    return { message: "Strings are joined with ++.", fixes: renaming(page, message, "++") };
  }
  if (isNumber(owner) && /^(if(True|False):|and:|or:|not$|[&|]$)/.test(selector)) {
    return {
      message:
        "Only a Boolean can be tested, and this is a number. Compare it first, in parentheses: (x = 1).",
    };
  }
  if (/^if(True|False):./.test(selector) && parts.length === 2) {
    const whole = selector.startsWith("ifTrue") ? "ifTrue:ifFalse:" : "ifFalse:ifTrue:";
    return { message: `The two branches are written "${whole}".`, fixes: renaming(page, message, whole) };
  }
  if (selector === ":" && isString(owner)) {
    return {
      message: 'A key and its value are joined with "->".',
      fixes: respellings(page.file, parts[0].span, " ->"),
    };
  }
  if (/^\W+-$/.test(selector)) {
    const text = `${selector.slice(0, -1)} -`;
    const fixes = [suggestedFix(`Change to "${text}"`, page.file, { span: parts[0].span, text })];
    return { message: `"${selector}" is read as one operator. Put a space before the minus sign.`, fixes };
  }
  if (owner.kind !== "dictionary" || !owner.keys.has(selector)) return undefined;
  return { message: `A dictionary's keys are not messages. Write objectForKey:'${selector}'.` };
}

export function renaming({ file }: Page, { parts }: Message, selector: string): Fix[] {
  const words = selector.split(/(?<=:)/);
  const takesSameArguments =
    words.length === parts.length && selector.endsWith(":") === parts[0].text.endsWith(":");
  const edits = parts.map(({ span }, at) => ({ span, text: words[at] ?? "" }));
  return takesSameArguments ? [suggestedFix(`Change to "${selector}"`, file, ...edits)] : [];
}
