import { type Delimiters, parseTemplate } from "../template";
import { touches, type Span } from "../text/span";

/** What Run F-Script runs. */
export interface ChosenScript {
  readonly span: Span;
  /** In a page: the statements of the same script that come before a selection, and set its variables. */
  readonly before?: Span;
}

/**
 * The selection, or else the script at the cursor. Undefined if there is neither.
 * @param delimiters Those of a page; undefined for a file that is all F-Script.
 */
export function scriptAt(
  text: string,
  selection: Span,
  delimiters: Delimiters | undefined,
): ChosenScript | undefined {
  const isSelected = text.slice(selection.start, selection.end).trim() !== "";
  if (!delimiters) return { span: isSelected ? selection : { start: 0, end: text.length } };
  const scripts = parseTemplate(text, { delimiters }).tags.filter((tag) => tag.kind === "fscript");
  const tag =
    scripts.find(({ span }) => span.start < selection.end && selection.start < span.end) ??
    scripts.find(({ span }) => touches(span, selection.start));
  if (!tag) return isSelected ? { span: selection } : undefined;
  const { code, script } = tag;
  // A selection of whole lines may take in the tag's own delimiters.
  const span = { start: Math.max(code.start, selection.start), end: Math.min(code.end, selection.end) };
  if (text.slice(span.start, span.end).trim() === "") return { span: code };
  const last = script.statements.findLast((statement) => statement.span.end <= span.start);
  return { span, before: last && { start: code.start, end: last.span.end } };
}
