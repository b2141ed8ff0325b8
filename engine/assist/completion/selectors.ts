import { innermost, isVague, type KeyInfo, type Page } from "../../analysis";
import type { Method, Parameter } from "../../fscript/table";
import { setterOfKey } from "../../fscript/values";
import type { Type } from "../../types";
import { methodDoc } from "../hover/docs";
import { code } from "../markdown";
import { methodsFor } from "../receivers";
import { globalsAt, keyOffer, typeDetail, variableOffers } from "./offers";
import { escapeSnippet, type Offer } from "./suggestion";

/** A keyword message goes to all of `a + b`, and a unary one to `b` alone, so each has its receiver. */
export function messageOffers(page: Page, receiver: Type, keywordReceiver: Type): Offer[] {
  const keysOf = (type: Type): KeyInfo[] =>
    page.members.keysOf(type).filter(({ source }) => source === "entity");
  const offersOf = (type: Type, isKeyword: boolean): Offer[] =>
    usable(page, type)
      .filter(({ selector }) => selector.endsWith(":") === isKeyword)
      .map((method) => methodOffer(method, type, 0));
  const setters = keysOf(keywordReceiver).map((key): Offer => {
    const label = setterOfKey(key.name);
    return {
      ...keyOffer(key),
      label,
      kind: "selector",
      detail: undefined,
      snippet: `${label}\${1:${key.name}}`,
    };
  });
  const methods = [...offersOf(receiver, false), ...offersOf(keywordReceiver, true)];
  // What any object understands says least about this one.
  const isCommon = ({ label }: Offer): boolean =>
    page.members.library.lookUp("NSObject", label) !== undefined;
  const [own, common] = [methods.filter((each) => !isCommon(each)), methods.filter(isCommon)];
  const keys = keysOf(receiver).map(keyOffer);
  const first = innermost(receiver) === receiver ? [...keys, ...own] : [...own, ...keys];
  return [...first, ...setters, ...common];
}

/** The rest of each selector that begins with the keywords written so far. */
export function continuationOffers(page: Page, receiver: Type, written: string): Offer[] {
  return usable(page, receiver)
    .filter(({ selector }) => selector !== written && selector.startsWith(written))
    .map((method) => methodOffer(method, receiver, written.split(":").length - 1));
}

/** Reading what is published, and publishing what the script has worked out. */
export function globalsOffers(page: Page, offset: number): Offer[] {
  const published = globalsAt(page, offset);
  const own = page.variablesAt(offset).filter(({ kind }) => kind === "script");
  const names = new Set(
    [...own, ...published.filter(({ kind }) => kind === "global")].map(({ name }) => name),
  );
  const setters = [...names].map((name): Offer => {
    const label = setterOfKey(name);
    return { label, kind: "selector", doc: `Publishes ${code(name)}.`, snippet: `${label}\${1:${name}}` };
  });
  return [...setters, ...variableOffers(page, offset, published)];
}

function usable({ members, template }: Page, receiver: Type): Method[] {
  return methodsFor(members, receiver).filter(
    ({ origin, isGap }) => !(template && origin === "console") && !(isGap && isVague(receiver)),
  );
}

/** @param skipped How many of its keywords are written already. */
function methodOffer(method: Method, receiver: Type, skipped: number): Offer {
  const { selector, params } = method;
  const keywords = selector.endsWith(":") ? selector.split(":").slice(skipped, -1) : [];
  let stop = 0;
  const parts = keywords.map((keyword, at) => {
    const parameter = params[skipped + at];
    return `${keyword}:${parameter ? placeholder(parameter, receiver, () => ++stop) : ""}`;
  });
  return {
    label: keywords.length > 0 ? `${keywords.join(":")}:` : selector,
    kind: "selector",
    detail: isVague(receiver) ? method.className : typeDetail(method.resultType(receiver, [])),
    doc: methodDoc(method),
    text: keywords.length > 0 ? `${keywords.join(": ")}:` : undefined,
    snippet: keywords.length > 0 ? parts.join(" ") : undefined,
  };
}

function placeholder(
  { name, role, type, blockArguments }: Parameter,
  receiver: Type,
  next: () => number,
): string {
  const stop = (text: string): string => `\${${next()}:${escapeSnippet(text)}}`;
  if (role !== undefined && role !== "bindings") return `'${stop(name)}'`;
  if (type.kind !== "block") return stop(name);
  const takes = blockArguments?.(receiver, []).length ?? 0;
  const header = ["each", "next"].slice(0, takes).map((argument) => `:${stop(argument)} `);
  // The space keeps nested blocks from ending in `]]`, which would end the tag.
  return `[${header.join("")}${takes > 0 ? "|" : ""} $${next()} ]`;
}
