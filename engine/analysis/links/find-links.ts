import type { Span } from "../../text/span";
import { HOLE, type Link, type RecordLink } from "../model/link";
import { parseLink, parseRecordLink } from "./parse-link";
import { isQuote, readUrl } from "./read-url";

export const PREFIX_KINDS: ReadonlyMap<string, Link["kind"]> = new Map([
  ["baseURL", "action"],
  ["resources", "resource"],
  ["framework", "framework"],
]);

/** `baseURL`, `resources` or `framework`, as a whole tag or as a name in a script. */
export interface Prefix {
  readonly name: string;
  readonly span: Span;
  readonly inScript: boolean;
}

/** A file as links are sought in it. One that Daylite does not merge has no prefixes, and no tags to mask. */
export interface LinkSource {
  readonly text: string;
  /** The same text with every tag's characters replaced by `HOLE`. */
  readonly masked: string;
  readonly prefixes: readonly Prefix[];
}

/** A JavaScript variable or property that a page copies a prefix into. */
export interface Alias {
  readonly name: string;
  readonly kind: Link["kind"];
  readonly hasSlash: boolean;
  /** It is declared as a variable, so a property of that name is something else. */
  readonly isDeclared: boolean;
}

/** Enough text before a URL to tell what it is used for. */
const CONTEXT = 48;

export function findAliases({ masked, prefixes }: LinkSource): Alias[] {
  const aliases: Alias[] = [];
  for (const { name, span, inScript } of prefixes) {
    const kind = PREFIX_KINDS.get(name);
    const hasSlash = masked[span.end] === "/";
    const after = span.end + (hasSlash ? 1 : 0);
    if (!kind || inScript || !isQuote(masked[after]) || /^\s*\+/.test(masked.slice(after + 1, after + 9)))
      continue;
    const before = contextOf(masked, span.start);
    const assigned = /([\w$]+)["']?\s*[=:]\s*["'`]$/.exec(before)?.[1];
    // A copy that is handed to a function or kept in an attribute usually keeps its name.
    const isVariable = assigned !== undefined && !/(-\w+|\b(href|src|value|content))=.$/.test(before);
    const isDeclared = /\b(var|let|const)\s+[\w$]+\s*=\s*.$/.test(before);
    aliases.push({ name: isVariable ? assigned : name, kind, hasSlash, isDeclared });
  }
  return aliases;
}

export function findLinks(source: LinkSource, aliases: readonly Alias[]): Link[] {
  const direct = source.prefixes.flatMap((prefix) => linkAfterPrefix(source, prefix) ?? []);
  const indirect = aliases.flatMap((alias) => linksThrough(source.masked, alias));
  return indirect.length === 0
    ? direct
    : [...direct, ...indirect].sort((a, b) => a.span.start - b.span.start);
}

export function findRecordLinks({ text, masked }: LinkSource): RecordLink[] {
  return [...text.matchAll(/["'`=]daylite\d?:/gi)].map(({ index }) => {
    // Inside a tag it is a script's string, which the mask hides.
    const within = masked[index] === HOLE ? text : masked;
    return parseRecordLink(
      readUrl(within, index + 1, text.charAt(index)),
      index + 1,
      contextOf(within, index + 1),
    );
  });
}

function linkAfterPrefix({ text, masked }: LinkSource, { name, span, inScript }: Prefix): Link | undefined {
  const kind = PREFIX_KINDS.get(name);
  const before = inScript ? "" : contextOf(masked, span.start);
  // In a list of images a space ends each URL.
  const quote = kind !== "action" && /srcset=.$/i.test(before) ? "" : before.slice(-1);
  const url = inScript ? readUrl(text, span.end, undefined) : readUrl(masked, span.end, quote);
  const start = span.end;
  return (
    kind && parseLink({ kind, from: span.start, url, start, hasSlash: false, through: "prefix", before })
  );
}

function linksThrough(masked: string, { name, kind, hasSlash, isDeclared }: Alias): Link[] {
  const word = `(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`;
  let isRebound: boolean | undefined;
  return [...masked.matchAll(new RegExp(`${word}(?=\\s*\\+[^+=]|(\\}))`, "g"))].flatMap(
    ({ index, 1: brace }) => {
      const before = contextOf(masked, index);
      if (brace && !/\$\{(\w+\.)*$/.test(before)) return [];
      const start = index + name.length + (brace ? 1 : 0);
      const url = readUrl(masked, start, brace ? "`" : undefined);
      const isProperty = isDeclared && /(?<!\b(window|parent|top))\.$/.test(before);
      isRebound ??= bindsAgain(masked, word, PREFIX_KINDS.has(name));
      const through = isRebound || isProperty ? "namesake" : "variable";
      return parseLink({ kind, from: index, url, start, hasSlash, through, before }) ?? [];
    },
  );
}

/** Whether the name is assigned something other than a tag, or is a parameter. `baseURL` is often passed on as one. */
function bindsAgain(masked: string, word: string, mayBePassedOn: boolean): boolean {
  const assigned = String.raw`${word}\s*=(?![=>]|\s*["'\x60]${HOLE})`;
  const parameter = String.raw`${word}[\w$, ]{0,200}(?:\)\s*\{|\)?\s*=>)`;
  return new RegExp(mayBePassedOn ? assigned : `${assigned}|${parameter}`).test(masked);
}

function contextOf(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - CONTEXT), offset);
}
