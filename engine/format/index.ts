import { parseScript, type Token } from "../fscript/syntax";
import type { Ruling, Tag, Template } from "../template";
import type { Edit, Problem } from "../text/problem";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";
import { lineEndingOf } from "../text/text-file";
import { layOutScript, type Layout } from "./script-layout";
import { tidyTag } from "./tags";

export interface FormatOptions {
  /** Those that the template was parsed with. */
  readonly rulings?: readonly Ruling[];
  /** One level of indentation. By default, what the file already uses, or else a tab. */
  readonly indent?: string;
  /** Changes only what touches this. */
  readonly selection?: Span;
}

/** A file with a syntax error gets no edits. */
export interface Formatting {
  readonly edits: readonly Edit[];
  readonly error?: Problem;
}

/** `template` is the page's tree, and undefined for a `.fscript` file. */
export function formatFile(
  { file, template }: { readonly file: SourceFile; readonly template: Template | undefined },
  options: FormatOptions = {},
): Formatting {
  return template ? formatPage(file.text, template, options) : formatScript(file.text, options);
}

/** Changes nothing outside tags, so the rendered page stays the same. */
function formatPage(text: string, template: Template, options: FormatOptions): Formatting {
  const error = template.problems.find(({ severity }) => severity === "error");
  if (error) return { edits: [], error };

  const indent = options.indent ?? indentOfPage(text, template);
  const newline = lineEndingOf(text);
  let margin = "";
  const edits = template.tags.flatMap((tag, at) => {
    // Only text outside tags decides the margin, so that formatting cannot change it.
    const before = textBefore(text, template.tags, at);
    const lineStart = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r")) + 1;
    if (lineStart > 0 || at === 0) margin = /^[ \t]*/.exec(before.slice(lineStart))?.[0] ?? "";
    return tidyTag(text, tag, { ...options, delimiters: template.delimiters }, { indent, newline, margin });
  });
  return { edits: wanted(text, edits, options) };
}

function formatScript(text: string, options: FormatOptions): Formatting {
  const parsed = parseScript(text);
  if (parsed.problems[0]) return { edits: [], error: parsed.problems[0] };
  const newline = lineEndingOf(text);
  const layout: Layout = { indent: options.indent ?? indentOfScripts(parsed.tokens), newline, margin: "" };
  const edits = layOutScript(parsed, layout, () => ({ before: "", after: newline }));
  return { edits: wanted(text, edits, options) };
}

function wanted(text: string, edits: readonly Edit[], { selection }: FormatOptions): Edit[] {
  return edits.filter(
    ({ span, text: replacement }) =>
      text.slice(span.start, span.end) !== replacement &&
      (!selection || (span.end >= selection.start && span.start < selection.end)),
  );
}

function textBefore(text: string, tags: readonly Tag[], at: number): string {
  return text.slice(tags[at - 1]?.span.end ?? 0, tags[at]?.span.start);
}

/** Scripts are asked only in a page without margins, where their indentation is theirs alone. */
function indentOfPage(text: string, { tags }: Template): string {
  const markup = [...tags, undefined].map((_tag, at) => textBefore(text, tags, at)).join("tag");
  if (/^[ \t]+\S/m.test(markup)) return firstIndentIn(markup) ?? "\t";
  return indentOfScripts(tags.flatMap((tag) => (tag.kind === "fscript" ? tag.tokens : [])));
}

function indentOfScripts(tokens: readonly Token[]): string {
  const indents = tokens.map(({ kind, text }) => (kind === "whitespace" ? firstIndentIn(text) : undefined));
  return indents.find(Boolean) ?? "\t";
}

function firstIndentIn(text: string): string | undefined {
  return /[\r\n](\t| {2,4}(?! ))(?![ \t]*[\r\n])/.exec(text)?.[1];
}
