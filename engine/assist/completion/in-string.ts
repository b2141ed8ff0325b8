import type { KeyInfo, Page, StringUse } from "../../analysis";
import { type Span, touches } from "../../text/span";
import { entityOffers, globalsAt, keyOffer, typeDetail, variableOffers } from "./offers";
import { type Offer, replacing, type Suggestion, wordAround } from "./suggestion";

/** Undefined in a string that means nothing to the method it is given to. */
export function suggestInString(page: Page, offset: number): Suggestion[] | undefined {
  const { file, members } = page;
  const word = (within: Span): Span => wordAround(file.text, offset, /[\p{L}\p{N}_@]/u, within);
  const global = page.occurrenceAt(offset);
  if (global?.form === "key")
    return replacing(word(global.span), variableOffers(page, offset, globalsAt(page, offset)));
  const use = page.stringAt(offset);
  if (!use) return suggestBindingNames(page, offset);

  const span = word(use.literal.content);
  if (use.role === "entity") return replacing(span, entityOffers(members.model));
  if (use.role === "qualifier") return replacing(span, qualifierOffers(page, use, span));
  const owner = (use.role === "keyPath" ? page.keyAt(span.start)?.owner : undefined) ?? use.owner;
  const fits = ({ source }: KeyInfo): boolean =>
    use.role === "dictionaryKey" ? source === "dictionary" : use.role === "keyPath" || source !== "operator";
  return replacing(span, members.keysOf(owner).filter(fits).map(keyOffer));
}

function qualifierOffers(page: Page, { literal, owner, bindings }: StringUse, word: Span): Offer[] {
  const before = page.file.text.slice(literal.content.start, word.start);
  if (before.split(/"|''|\\'/).length % 2 === 0) return [];
  if (before.endsWith("$")) {
    const supplied = bindings?.type.kind === "dictionary" ? [...bindings.type.keys] : [];
    return supplied.map(([label, type]) => ({ label, kind: "variable", detail: typeDetail(type) }));
  }
  const values = (...words: string[]): Offer[] => words.map((label) => ({ label, kind: "command" }));
  const isAfterOperand =
    /[\w)"']\s+$/.test(before) && !/\b(and|or|not|like|caseInsensitiveLike)\s+$/i.test(before);
  if (isAfterOperand) return values("and", "or", "like", "caseInsensitiveLike");
  const parent = before.endsWith(".") ? page.keyAt(word.start)?.owner : owner;
  const keys = parent
    ? page.members.keysOf(parent).filter(({ source }) => source === "entity" || source === "dictionary")
    : [];
  return keys.map(keyOffer);
}

/** In `bindings:#{'‸' -> …}`, the names that the qualifier uses and the dictionary lacks. */
function suggestBindingNames(page: Page, offset: number): Suggestion[] | undefined {
  const use = page.strings.find(({ bindings }) => bindings && touches(bindings.expression.span, offset));
  const dictionary = use?.bindings?.expression;
  if (dictionary?.kind !== "dictionary") return undefined;
  const keys = dictionary.entries
    .map((entry) => (entry.kind === "send" ? entry.receiver : entry))
    .filter((key) => key.kind === "string");
  const typed = keys.find(({ content }) => touches(content, offset));
  if (!typed) return undefined;
  const wanted = new Set(use?.qualifier?.bindings.map(({ name }) => name.text));
  for (const key of keys) if (key !== typed) wanted.delete(key.value);
  return replacing(
    wordAround(page.file.text, offset, /\w/, typed.content),
    [...wanted].map((label) => ({ label, kind: "variable" })),
  );
}
