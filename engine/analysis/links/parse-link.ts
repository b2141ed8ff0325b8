import type { Word } from "../../text/span";
import { HOLE, type Link, type RecordLink } from "../model/link";
import { GLUE, type Url } from "./read-url";

export interface WrittenUrl {
  readonly kind: Link["kind"];
  /** Where the prefix starts. */
  readonly from: number;
  /** What follows the prefix, as `readUrl` gives it, and where that starts. */
  readonly url: Url;
  readonly start: number;
  /** The prefix is a variable that ends in the slash already. */
  readonly hasSlash: boolean;
  readonly through: Link["through"];
  /** Some of the text before the prefix, which tells what the URL is for. */
  readonly before: string;
}

/** `data-href` and `var href` only keep a URL, for a script to finish. */
const NO_STORE = String.raw`(?<![\w-]|\b(?:var|let|const)\s+)`;
const LEAD_IN = String.raw`\s*\\?["'\x60]?(?:\$\{)?(?:\w+\.)*$`;
const NAVIGATES = new RegExp(
  String.raw`${NO_STORE}(?:(?:href|location)\s*=|location\.(?:assign|replace)\()${LEAD_IN}`,
  "i",
);
/** Like a navigation, these use the URL as it stands. Other code that is handed one may add arguments. */
const LOADS = new RegExp(String.raw`${NO_STORE}(?:src\s*=|open\(\s*["']GET["']\s*,)${LEAD_IN}`, "i");

/** Undefined where no slash follows the prefix: that is a copy of it, not a link. */
export function parseLink(written: WrittenUrl): Link | undefined {
  const {
    kind,
    start,
    url: { text: url, isClosed },
  } = written;
  let at = skip(url, 0, GLUE);
  if (url[at] === "/") at = skip(url, at + 1, GLUE);
  else if (!written.hasSlash || url === "") return undefined;
  const end = indexOr(url, kind === "action" ? /[?#&]/ : /[?#]/, at);
  const path = url.slice(at, end);
  const name = path.replace(kind === "action" ? TRAILING_GLUE_OR_SLASH : TRAILING_GLUE, "");
  const queryEnd = indexOr(url, /(?<!&)#/, end);
  const query = url[end] === "?" ? { start: start + end + 1, end: start + queryEnd } : undefined;
  const names = query ? argumentNames(url.slice(end + 1, queryEnd), query.start) : [];
  const isPlain = !path.includes(HOLE) && !name.includes(GLUE);
  const navigates = kind === "action" && NAVIGATES.test(written.before);
  const isFinal = navigates || (kind === "action" && LOADS.test(written.before));
  const mayHoldMore =
    LOOSE_HOLE.test(url.slice(end, queryEnd)) || !names.every(({ text }) => isWritten(text));
  return {
    kind,
    navigates,
    span: { start: written.from, end: start + url.length },
    target: {
      text: decoded(name.replaceAll("&amp;", "&")),
      span: { start: start + at, end: start + at + name.length },
    },
    isPlain,
    through: written.through,
    query,
    arguments: names.filter(({ text }) => isWritten(text)),
    argumentsAreComplete: isFinal && isClosed && isPlain && !mayHoldMore,
  };
}

export function parseRecordLink({ text: url, isClosed }: Url, start: number, before: string): RecordLink {
  const match = /(?:ShowObject\/|[&/]Entity=)([^/&]*)/di.exec(url);
  const [from, to] = match?.indices?.[1] ?? [];
  const text = match?.[1] ?? HOLE;
  const isNamed = from !== undefined && to !== undefined && isWritten(text);
  return {
    span: { start, end: start + url.length },
    text: url.replaceAll(GLUE, ""),
    isWhole: isClosed && NAVIGATES.test(before),
    entity: isNamed ? { text, span: { start: start + from, end: start + to } } : undefined,
  };
}

const TRAILING_GLUE = new RegExp(`(?<![${GLUE} ])[${GLUE} ]+$`);
const TRAILING_GLUE_OR_SLASH = new RegExp(`(?<![${GLUE} /])[${GLUE} /]+$`);
/** Something computed that is not simply one argument's value, and so may bring arguments of its own. */
const LOOSE_HOLE = new RegExp(`[^=${GLUE}]${GLUE}+${HOLE}|[^=${GLUE}${HOLE}]${HOLE}`);
/** `&amp;` is how an attribute spells `&`. */
const ARGUMENT = new RegExp(`(?:^|&(?:amp;|#38;)?)${GLUE}*([^&=]*)`, "g");

function argumentNames(query: string, start: number): Word[] {
  const names: Word[] = [];
  for (const { 0: whole, 1: text = "", index } of query.matchAll(ARGUMENT)) {
    const end = start + index + whole.length;
    if (text !== "") names.push({ text: decoded(text), span: { start: end - text.length, end } });
  }
  return names;
}

function isWritten(text: string): boolean {
  return !text.includes(HOLE) && !text.includes(GLUE);
}

function decoded(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function skip(text: string, start: number, character: string): number {
  let at = start;
  while (text[at] === character) at++;
  return at;
}

function indexOr(text: string, pattern: RegExp, start: number): number {
  const found = text.slice(start).search(pattern);
  return found < 0 ? text.length : start + found;
}
