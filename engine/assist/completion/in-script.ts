import { GLOBALS, type Page } from "../../analysis";
import { CONSTANTS, type Expression, type Node, type Token } from "../../fscript/syntax";
import { UNKNOWN, type Type } from "../../types";
import { classDoc } from "../hover/docs";
import { keywordsBefore, messageOf, nodesAround, type ScriptPosition } from "../script-position";
import { variableOffers } from "./offers";
import { continuationOffers, globalsOffers, messageOffers } from "./selectors";
import { type Offer, replacing, type Suggestion } from "./suggestion";

const ENDS_OPERAND: readonly Token["kind"][] = ["name", "number", "string", "compactBlock", ")", "]", "}"];

export function suggestInScript(page: Page, position: ScriptPosition, offset: number): Suggestion[] {
  const { current, before } = position;
  const span = current?.span ?? { start: offset, end: offset };
  if (current?.kind === "comment" || current?.kind === "number" || isInBlockHeader(before)) return [];
  if (current?.kind === "compactBlock") {
    const selectors = messageOffers(page, UNKNOWN, UNKNOWN).map(({ label, kind, doc }) => ({
      label,
      kind,
      doc,
    }));
    return replacing({ ...span, start: span.start + 1 }, selectors);
  }
  const previous = before.findLast(({ kind }) => kind !== "mark");
  if (!previous || !(ENDS_OPERAND.includes(previous.kind) || previous.kind === ";")) {
    return replacing(span, operandOffers(page, offset, current?.text ?? ""));
  }
  const offers = selectorOffers(page, position, previous, span.start);
  // A keyword that is being changed has its argument already.
  const renamed = (offer: Offer): Offer => ({
    ...offer,
    snippet: undefined,
    text: offer.label.replace(/:.*/, ":"),
  });
  return replacing(span, current?.kind === "keyword" ? offers.map(renamed) : offers);
}

/** Where arguments and temporaries are named. */
function isInBlockHeader(before: readonly Token[]): boolean {
  const opener = before.findLastIndex(({ kind }) => kind === "[");
  const header = before.slice(opener + 1).map(({ kind, text }) => (kind === "name" ? "n" : text));
  return opener >= 0 && /^((:n?)+|((:n)+\|)?\|n*)$/.test(header.join(""));
}

function operandOffers(page: Page, offset: number, typed: string): Offer[] {
  const classes = [...page.members.library.classes.values()].filter(
    ({ origin }) => origin !== "console" || !page.template,
  );
  // Cocoa's constants are many, and all begin alike.
  const constants = [...CONSTANTS.keys()].filter((name) => !name.startsWith("NS") || typed.startsWith("N"));
  return [
    ...variableOffers(page, offset),
    ...classes.map((info): Offer => ({ label: info.name, kind: "class", doc: classDoc(info) })),
    ...constants.map((label): Offer => ({ label, kind: "reserved" })),
  ];
}

/**
 * A word after an operand may be a unary message to that operand, the first keyword of a message to the whole
 * binary expression, or the next keyword of a message that is under way.
 */
function selectorOffers(
  page: Page,
  { script, before }: ScriptPosition,
  previous: Token,
  start: number,
): Offer[] {
  const nodes = nodesAround(script, previous.span.end - 1);
  const typeOf = (node: Node | undefined): Type => {
    const type = isExpression(node) ? page.typeOf(node) : UNKNOWN;
    return before.at(-1)?.kind === "mark" && type.kind === "array" ? type.element : type;
  };
  const [operand, ...outer] = nodes;
  if (operand?.kind === "cascade" && previous.kind === ";")
    return offersTo(page, typeOf(operand.receiver), start);

  // The word being typed has parsed as a unary message, which is not the author's last word.
  if (outer[0]?.kind === "send" && outer[0].form === "unary" && outer[0].parts[0].span.start === start)
    outer.shift();
  const binary =
    outer[0]?.kind === "send" && outer[0].form === "binary" && outer[0].parts[0].span.end <= start
      ? outer.shift()
      : undefined;
  const [parent] = outer;
  const message = messageOf(parent, start);
  const written = message?.form === "keyword" ? keywordsBefore(message, start) : "";
  if (written !== "" && parent && "receiver" in parent) {
    const continuations = continuationOffers(page, page.typeOf(parent.receiver), written);
    return [
      ...continuations,
      ...offersTo(page, typeOf(operand), start).filter(({ label }) => !label.endsWith(":")),
    ];
  }
  return offersTo(page, typeOf(operand), start, typeOf(binary ?? operand));
}

function offersTo(page: Page, receiver: Type, offset: number, keywordReceiver = receiver): Offer[] {
  return receiver === GLOBALS ? globalsOffers(page, offset) : messageOffers(page, receiver, keywordReceiver);
}

function isExpression(node: Node | undefined): node is Expression {
  return node !== undefined && node.kind !== "script" && node.kind !== "method" && node.kind !== "return";
}
