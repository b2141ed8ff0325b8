import type { Link } from "../model/link";
import type { LinkSource } from "./find-links";

/** Names that a file may send as arguments, in ways too indirect to follow. */
export interface Mentions {
  /** Spelled as in a query, or as a form field's name. */
  readonly parameters: ReadonlySet<string>;
  /** Keys of objects, and words in quotes. */
  readonly words: ReadonlySet<string>;
}

const PARAMETER = /(?:[?&]|&amp;)(\w+)=|<(?:input|select|textarea|button)\b[^<>]*\sname=\\?["']?(\w+)/gi;
const WORD = /[{,]\s*(\w+)\s*(?=[:,}])|["'`](\w+)["'`=]|\.(\w+)\s*=(?!=)|\sdata-(\w+)=/g;

/** Leaves out the arguments of `links`, since we know which action each of those goes to. */
export function findMentions({ text, masked }: LinkSource, links: readonly Link[]): Mentions {
  const followed = new Set(
    links.flatMap((link) => (link.isPlain ? link.arguments.map(({ span }) => span.end) : [])),
  );
  const parameters = new Set<string>();
  for (const { 0: whole, 1: inQuery, 2: field, index } of text.matchAll(PARAMETER)) {
    if (!followed.has(index + whole.length - 1)) parameters.add(inQuery ?? field ?? "");
  }
  const words = new Set<string>();
  for (const match of masked.matchAll(WORD)) words.add(match[1] ?? match[2] ?? match[3] ?? match[4] ?? "");
  return { parameters, words };
}
