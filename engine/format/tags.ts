import {
  expressionsOf,
  parseTemplate,
  type Expression,
  type ParseOptions,
  type ScriptTag,
  type Tag,
} from "../template";
import type { Delimiters } from "../template/delimiters";
import { applyEdits, type Edit } from "../text/problem";
import type { Span } from "../text/span";
import { layOutScript, type Layout } from "./script-layout";

type Options = ParseOptions & { readonly delimiters: Delimiters };

const QUOTED_OR_SPACE = /(?<=^|[\s<>!=(,])(["'])(?:\\\1|(?!\1)[^])*\1?|\s+/g;

/** Edits for the inside of one tag. There are none if they would change how the tag is read. */
export function tidyTag(text: string, tag: Tag, options: Options, layout: Layout): Edit[] {
  const source = text.slice(tag.span.start, tag.span.end);
  const { open, close } = options.delimiters;
  const isVerbatim = tag.kind === "nested" || ("rest" in tag && tag.rest.text !== "");
  // What looks like a JavaScript array is probably meant to be one.
  const isArray = tag.kind === "field" && tag.value?.kind === "list";
  if (isVerbatim || isArray || source.includes(`\\${open}`) || source.includes(`\\${close}`)) return [];

  const edits =
    tag.kind === "fscript"
      ? scriptEdits(tag, close, layout)
      : [{ span: tag.inner, text: tidyWords(text, tag) }];
  const tidied = applyEdits(
    source,
    edits.map((edit) => ({ ...edit, span: shifted(edit.span, -tag.span.start) })),
  );
  if (tidied === source) return [];
  const [reread] = parseTemplate(tidied, options).tags;
  return reread?.span.end === tidied.length && meaningOf(reread) === meaningOf(tag) ? edits : [];
}

function scriptEdits(tag: ScriptTag, close: string, layout: Layout): Edit[] {
  const { newline, margin, indent } = layout;
  const code = layOutScript(tag, { ...layout, margin: margin + indent }, (isBroken, last) =>
    isBroken
      ? { before: newline + margin + indent, after: newline + margin }
      : { before: " ", after: last.endsWith(close.charAt(0)) ? " " : "" },
  );
  return [{ span: { start: tag.inner.start, end: tag.keyword.span.end }, text: "fscript" }, ...code];
}

/** One space between words and around operators, none inside the delimiters, and the command in lower case. */
function tidyWords(text: string, tag: Tag): string {
  const operators = expressionsOf(tag).flatMap(operatorsIn);
  if ("operator" in tag && tag.operator) operators.push(tag.operator.span);
  const edits = operators.map((span) => ({ span, text: ` ${text.slice(span.start, span.end)} ` }));
  if (tag.keyword) edits.push({ span: tag.keyword.span, text: tag.kind });
  const inside = text.slice(tag.inner.start, tag.inner.end);
  return applyEdits(
    inside,
    edits.map((edit) => ({ ...edit, span: shifted(edit.span, -tag.inner.start) })),
  )
    .replace(QUOTED_OR_SPACE, (found, quote?: string) => (quote ? found : " "))
    .trim();
}

function operatorsIn(expression: Expression): Span[] {
  if (expression.kind === "group") return operatorsIn(expression.inner);
  if (expression.kind !== "binary") return [];
  return [...operatorsIn(expression.left), expression.word.span, ...operatorsIn(expression.right)];
}

function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/** All that Daylite reads in a tag, and nothing of where it stands. */
function meaningOf(tag: Tag): string {
  if (tag.kind === "fscript") {
    return JSON.stringify(tag.tokens.filter(({ kind }) => kind !== "whitespace").map(({ text }) => text));
  }
  const isSpan = (value: unknown): boolean => typeof value === "object" && value !== null && "start" in value;
  return JSON.stringify(tag, (key, value: unknown) =>
    key === "keyword" || isSpan(value) ? undefined : value,
  );
}
