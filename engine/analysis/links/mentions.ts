import type { Link } from "../model/link";
import type { LinkSource } from "./find-links";
import { isQuote } from "./read-url";

/** Names that a file may send as arguments, in ways too indirect to follow. */
export interface Mentions {
  /** Spelled as in a query, or as a form field's name. */
  readonly parameters: ReadonlySet<string>;
  /** Those that start a string, which a script adds to a URL: `this.href += "&text=" + text`. */
  readonly appended: ReadonlySet<string>;
  /** Keys of objects, and words in quotes. */
  readonly words: ReadonlySet<string>;
}

const PARAMETER =
  /(?:[?&]|&amp;)\s*(\w+)=|<(?:input|select|textarea|button)\b[^<]{0,500}?\sname\s*=\s*\\?["']?(\w+)/gi;
const WORD = /[{,]\s*(\w+)\s*(?=[:,}])|["'`](\w+)["'`=]|\.(\w+)\s*=(?!=)|\sdata-(\w+)=/g;

/** Leaves out the arguments of `links`, since we know which action each of those goes to. */
export function findMentions({ text, masked }: LinkSource, links: readonly Link[]): Mentions {
  const followed = new Set(
    links.flatMap((link) => (link.isPlain ? link.arguments.map(({ span }) => span.end) : [])),
  );
  const parameters = new Set<string>();
  const appended = new Set<string>();
  for (const { 0: whole, 1: inQuery, 2: field, index } of text.matchAll(PARAMETER)) {
    if (followed.has(index + whole.length - 1)) continue;
    parameters.add(inQuery ?? field ?? "");
    if (inQuery !== undefined && isQuote(text[index - 1])) appended.add(inQuery);
  }
  const words = new Set<string>();
  for (const match of masked.matchAll(WORD)) words.add(match[1] ?? match[2] ?? match[3] ?? match[4] ?? "");
  return { parameters, appended, words };
}
