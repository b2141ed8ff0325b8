import type { Expression, Tag } from "../../template";
import type { Word } from "../../text/span";
import { respellings } from "../checking/fixes";
import type { Finding, Rule } from "../checking/rule";
import type { Page } from "../page";

const FOREIGN_OPERATORS = new Map([
  ["~=", "!="],
  ["&gt;", ">"],
  ["&lt;", "<"],
  ["is", "=="],
  ["equals", "=="],
]);

export const ignoredWords: Rule = {
  code: "ignored-words",
  severity: "warning",
  summary: "A tag has words that Daylite ignores.",
  explanation:
    "A field reads one key path, an `if` one comparison and an `else` nothing, and the rest of the tag is dropped. So `else if` is a plain `else`, and keys are joined with periods, not with spaces as in a script. Words that may be a remark are a hint.",
  wrong: "[[objectContext.user username]]",
  right: "[[objectContext.user.username]]",
  *check({ page }) {
    for (const tag of page.template?.tags ?? []) {
      if (tag.kind === "else") {
        const rest = wordsAfter(page, tag, tag.keyword.span.end);
        if (!rest || !/^if\b/i.test(rest.text)) continue;
        yield {
          span: rest.span,
          message: 'Daylite takes "else if" as a plain else. Put an if, with its own endif, inside the else.',
        };
      } else if (tag.kind === "field" || tag.kind === "if") {
        const value = tag.kind === "field" ? tag.value : tag.condition;
        const rest = value && wordsAfter(page, tag, value.span.end);
        // Where nothing sets the first word, that is the mistake.
        if (rest && page.occurrenceAt(value.span.start)?.variable.kind !== "unresolved")
          yield findingFor(page, tag, value, rest);
      }
    }
  },
};

function wordsAfter({ file }: Page, { inner: { end } }: Tag, from: number): Word | undefined {
  if (from >= end) return undefined;
  const all = file.text.slice(from, end);
  const text = all.trim();
  const start = from + all.indexOf(text);
  return text === "" ? undefined : { text, span: { start, end: start + text.length } };
}

function findingFor(page: Page, tag: Tag, value: Expression, { text, span }: Word): Finding {
  const { file, members } = page;
  const word = /^(&\w+;|\w+|[^\w\s]+)/.exec(text)?.[0] ?? text;
  const wordEnd = span.start + word.length;
  const ignores = `Daylite ignores "${text.length > 30 ? `${word} …` : text}".`;
  const operator = tag.kind === "if" ? FOREIGN_OPERATORS.get(word) : undefined;
  if (operator !== undefined) {
    const fixes = respellings(file, { start: span.start, end: wordEnd }, operator);
    return { span, message: `${ignores} In a tag, write "${operator}".`, fixes };
  }
  const type = page.typeOf(value);
  const key = type.kind === "array" && word === "count" ? "@count" : members.keyOf(type, word)?.name;
  if (key === undefined) return { span, message: ignores, severity: /^\w/.test(word) ? "hint" : "warning" };
  const fixes = respellings(file, { start: value.span.end, end: wordEnd }, `.${key}`);
  return { span, message: `${ignores} In a tag, a key follows a period: ".${key}".`, fixes };
}
