import type { Page } from "../../analysis";
import { OPTIONS, type Tag } from "../../template";
import { blocksAround, loopTagsOf } from "../blocks";
import { type Cursor, delimitersOf } from "../cursor";
import { suggestCommands } from "./commands";
import { globalsAt, keyOffer, variableOffers } from "./offers";
import { fileOffers } from "./in-link";
import { type Offer, replacing, type Suggestion, wordAround } from "./suggestion";

/** A bare operand ends at a space or an operator. The bracket or brace may be half of a closer. */
const OPERAND = /[^\s<>!=()|&,'"\]}]/;
const SEGMENT = /[^\s<>!=()|&,'"\]}.]/;

export function suggestInTag(cursor: Cursor, page: Page, tag: Tag, trigger?: string): Suggestion[] {
  const { file, offset } = cursor;
  const operand = wordAround(file.text, offset, OPERAND, tag.inner);
  const before = file.text.slice(tag.inner.start, operand.start);
  if (tag.kind === "include" && before.trim() !== "") return replacing(operand, fileOffers(cursor.report));
  if (before.split("'").length % 2 === 0) return [];

  const span = wordAround(file.text, offset, SEGMENT, tag.inner);
  if (span.start > operand.start) {
    const isGlobal = file.text.slice(operand.start, span.start) === "globals.";
    if (isGlobal) return replacing(span, variableOffers(page, offset, globalsAt(page, offset)));
    const owner = page.keyAt(span.start)?.owner;
    return owner ? replacing(span, page.members.keysOf(owner).map(keyOffer)) : [];
  }
  if (trigger !== undefined && !(offset === tag.inner.start && delimitersOf(cursor).open.endsWith(trigger)))
    return [];
  if (before.trim() !== "") return replacing(span, parameterOffers(page, tag, before, offset));

  const { due, others } = suggestCommands(page, tag, span);
  return [...due, ...replacing(span, variableOffers(page, offset)), ...others];
}

/** `before` is the tag's text up to the word being typed. */
function parameterOffers(page: Page, tag: Tag, before: string, offset: number): Offer[] {
  const parameter = before.trim().split(/\s+/).length - 1;
  const values = (...words: string[]): Offer[] => words.map((label) => ({ label, kind: "value" }));
  const variablesIf = (isValue: boolean): Offer[] => (isValue ? variableOffers(page, offset) : []);
  switch (tag.kind) {
    case "foreach":
      return variablesIf(parameter === 1);
    case "loop":
      return variablesIf(parameter >= 1 && parameter <= 3);
    case "endforeach":
    case "endloop": {
      const block = page.template && blocksAround(page.template, offset).at(-1);
      const [label] = block && parameter === 0 ? loopTagsOf(block) : [];
      return label ? values(label.text) : [];
    }
    case "call": {
      if (parameter > 0) return variablesIf(true);
      const names = page.template?.tags.flatMap(
        (other) => (other.kind === "procedure" && other.name?.text) || [],
      );
      return values(...(names ?? []));
    }
    case "option":
      return values(...(parameter === 0 ? OPTIONS.keys() : (OPTIONS.get(tag.name?.text ?? "") ?? [])));
    case "field":
      return variablesIf(parameter === 0 && (tag.keyword !== undefined || before.trim() === '"'));
    case "if":
    case "elseif":
    case "while":
    case "index":
      return variablesIf(true);
    default:
      return variablesIf("operator" in tag && before.includes("="));
  }
}
