import { type Delimiters, parseTemplate, type Tag, unescapeDelimiters } from "../template";
import { type Span, touches } from "../text/span";

/** What Run F-Script runs. */
export interface ChosenScript {
  /** The whole file, as F-Script gets it: in a page, escaped delimiters have lost their backslashes. */
  readonly text: string;
  readonly span: Span;
  /** In a page: the statements of the same script that come before a selection, and set its variables. */
  readonly before?: Span;
  /** In a page: where the script stands in the text as it was written. */
  readonly pageOffset?: number;
}

/** A `built` script has tags inside it, so it has no text until the page has merged them. */
export type NoScript = "none" | "built";

/**
 * The selection, or else the script at the cursor.
 * @param delimiters Those of a page; undefined for a file that is all F-Script.
 */
export function scriptAt(
  text: string,
  selection: Span,
  delimiters: Delimiters | undefined,
): ChosenScript | NoScript {
  const holdsCode = ({ start, end }: Span): boolean => start < end && text.slice(start, end).trim() !== "";
  if (!delimiters) return { text, span: holdsCode(selection) ? selection : { start: 0, end: text.length } };

  const moved = (offset: number): number => unescapeDelimiters(text.slice(0, offset), delimiters).length;
  const unescaped = ({ start, end }: Span): Span => ({ start: moved(start), end: moved(end) });
  const chosen = (span: Span, before?: Span): ChosenScript => ({
    text: unescapeDelimiters(text, delimiters),
    span: unescaped(span),
    before: before && unescaped(before),
    pageOffset: span.start,
  });

  const tag = scriptTagAt(parseTemplate(text, { delimiters }).tags, selection);
  if (tag?.kind !== "fscript") return holdsCode(selection) ? chosen(selection) : tag ? "built" : "none";
  const { code, script, tokens } = tag;
  // A selection of whole lines may take in the tag's own delimiters.
  const span = { start: Math.max(code.start, selection.start), end: Math.min(code.end, selection.end) };
  if (!holdsCode(span)) return chosen(code);
  const last = script.statements.findLast((statement) => statement.span.end <= span.start);
  const period = last && tokens.find((token) => token.kind === "." && token.span.start >= last.span.end);
  return chosen(span, period && { start: code.start, end: period.span.start });
}

function scriptTagAt(tags: readonly Tag[], selection: Span): Tag | undefined {
  const scripts = tags.filter((tag) => tag.kind === "fscript" || (tag.kind === "nested" && tag.script));
  const overlapping = scripts.find(({ span }) => span.start < selection.end && selection.start < span.end);
  const isCursor = selection.start === selection.end;
  return overlapping ?? scripts.find(({ span }) => isCursor && touches(span, selection.start));
}
