import { endTagText, tagAt, type FieldTag, type ForeachTag, type Tag } from "../../template";
import { nearest } from "../../text/nearest";
import type { Problem } from "../../text/problem";
import { touches, type Span } from "../../text/span";
import type { Page } from "../page";
import type { Found } from "./check-page";
import { suggestedFix } from "./fixes";

interface Mistyped {
  /** What the tag should hold. */
  readonly meant: string;
  readonly cause: string;
  /** The tag's first word, if absent. */
  readonly span?: Span;
  /** The parser's complaint about the block that the tag fails to open or end. */
  readonly echo?: Problem;
}

const OPENERS = ["if", "foreach", "loop"];
const ENDS = OPENERS.map((name) => `end${name}`);
const END_OF_OTHER_LANGUAGES = /^(\/|end[\s_-]*)(if|for|foreach|each|loop)?(\s+\w+)?$/i;
const SCRIPT = /\w\s*:=|\bglobals\s+set\w+:/;
/** More than this are not slips, but a page in another language. */
const MOST_MISTYPED = 20;

/**
 * To the parser, `[[end if]]` and `[[forech …]]` are fields, so it blames the other half of their block.
 * This puts the one message on the tag that needs mending.
 */
export function withMistypedCommands(page: Page, problems: readonly Problem[]): Found[] {
  const { file, template } = page;
  const found: Found[] = [];
  const hasBrokenBlock = problems.some(({ code }) => code === "unclosed-block" || code === "stray-end");
  let left = [...problems];
  for (const tag of template?.tags ?? []) {
    const mistyped =
      tag.kind === "field"
        ? asCommand(page, tag, left, hasBrokenBlock)
        : tag.kind === "foreach"
          ? withoutIn(page, tag, left)
          : undefined;
    if (!mistyped) continue;
    const { meant, cause, echo, span = firstWordOf(page, tag) } = mistyped;
    const title = `Change to "${meant.length > 40 ? `${meant.split(/\s/)[0]} …` : meant}"`;
    const fixes = [suggestedFix(title, file, { span: tag.inner, text: meant })];
    left = left.filter((problem) => problem !== echo && !touches(tag.inner, problem.span.start + 1));
    if (
      found.push({ code: "malformed-command", severity: "error", message: cause, span, fixes }) >=
      MOST_MISTYPED
    )
      break;
  }
  return [...left, ...found];
}

function asCommand(
  page: Page,
  tag: FieldTag,
  problems: readonly Problem[],
  hasBrokenBlock: boolean,
): Mistyped | undefined {
  const { file } = page;
  const isOneValue = tag.value && file.text.slice(tag.value.span.end, tag.inner.end).trim() === "";
  if (tag.keyword || (isOneValue && (!hasBrokenBlock || startsWithVariable(page, tag)))) return undefined;
  const first = firstWordOf(page, tag);
  const [inside, word, rest] = [
    file.slice(tag.inner),
    file.slice(first),
    file.text.slice(first.end, tag.inner.end),
  ];
  if (word.toLowerCase() !== "fscript" && nearest(word, ["fscript"]) && rest.trim() !== "") {
    return { meant: `fscript${rest}`, cause: `There is no command "${word}". Write "fscript".` };
  }
  if (SCRIPT.test(inside)) {
    return {
      meant: `fscript${/^\s/.test(inside) ? "" : " "}${inside}`,
      cause: 'A script starts with the word "fscript".',
    };
  }
  if (startsWithVariable(page, tag)) return undefined;
  const isEnd = END_OF_OTHER_LANGUAGES.test(inside.trim()) || nearest(word, ENDS) !== undefined;
  return isEnd ? asEnd(page, tag, problems) : asOpener(page, tag, problems, word, rest);
}

function startsWithVariable(page: Page, { value }: FieldTag): boolean {
  const variable = value && page.occurrenceAt(value.span.start)?.variable;
  return variable !== undefined && variable.kind !== "unresolved";
}

function asEnd(page: Page, tag: Tag, problems: readonly Problem[]): Mistyped | undefined {
  const echo = problems.findLast(
    ({ code, span }) => code === "unclosed-block" && span.start < tag.span.start,
  );
  const opener = tagOf(page, echo);
  if (opener?.kind !== "if" && opener?.kind !== "foreach" && opener?.kind !== "loop") return undefined;
  const meant = endTagText(opener);
  const cause = `This does not end the ${opener.kind}. Write "${meant}".`;
  return { meant, cause, echo, span: tag.inner };
}

function asOpener(
  page: Page,
  tag: Tag,
  problems: readonly Problem[],
  word: string,
  rest: string,
): Mistyped | undefined {
  const name = /^(for|each)$/i.test(word)
    ? "foreach"
    : word.toLowerCase() === "if"
      ? "if"
      : nearest(word, OPENERS);
  if (name === undefined) return undefined;
  const echo = problems.find(({ code, span }) => code === "stray-end" && span.start >= tag.span.end);
  const end = tagOf(page, echo);
  if (!end) return undefined;
  if (word.toLowerCase() === "if") {
    const meant = `if ${rest.trim().replace(/^\((.*)\)$/s, "$1")}`;
    return { meant, cause: 'A space must follow "if", and the condition needs no parentheses.', echo };
  }
  const [, item, list] = /^\s*(\w+)\s+in\s+(\S+)\s*$/.exec(rest) ?? [];
  const meant = list === undefined ? name + rest : `${name} ${item} ${list} ${labelOf(end) ?? "do"}`;
  return { meant, cause: `There is no command "${word}". Write "${name}".`, echo };
}

/** `foreach task in tasks`, as in most other template languages. */
function withoutIn(page: Page, tag: ForeachTag, problems: readonly Problem[]): Mistyped | undefined {
  const { keyword, variable, list, label, inner } = tag;
  if (list?.kind !== "key" || list.text !== "in" || !variable || !label) return undefined;
  if (page.occurrenceAt(list.span.start)?.variable.kind !== "unresolved") return undefined;
  const echo = problems.find(({ related }) => related?.[0]?.span.start === tag.span.start);
  const written = page.file.text.slice(label.span.end, inner.end).trim();
  const ownLabel = written || (echo ? (labelOf(tagOf(page, echo)) ?? "do") : label.text);
  const meant = [keyword.text, variable.text, label.text, ownLabel].join(" ");
  return { meant, cause: `A foreach has no "in". Write "${meant}".`, echo, span: list.span };
}

function firstWordOf({ file }: Page, { inner }: Tag): Span {
  const [, space = "", word = ""] = /^(\s*)(\w+|\S?)/.exec(file.slice(inner)) ?? [];
  return { start: inner.start + space.length, end: inner.start + space.length + word.length };
}

function tagOf({ template }: Page, problem: Problem | undefined): Tag | undefined {
  return template && problem && tagAt(template, problem.span.start + template.delimiters.open.length);
}

function labelOf(tag: Tag | undefined): string | undefined {
  return tag && "label" in tag ? tag.label?.text : undefined;
}
