import { tokenize } from "../fscript/syntax";
import { parseTemplate, type Delimiters } from "../template";
import type { Edit } from "../text/problem";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";

/** Either edits to make, or the stretch that the editor should put its own comment marks around. */
export type Toggle = { readonly edits: readonly Edit[] } | { readonly around: Span };

/** Comments that touch each other, as commenting leaves a line. */
const COMMENTED = /^(?:"[^"]*")+$/;

/** Toggle Comment in a page, where a mark must never land inside a tag, nor an HTML comment in a script. */
export function toggleInPage(file: SourceFile, delimiters: Delimiters, selection: Span): Toggle {
  const lineOf = (offset: number): number => file.positionAt(offset).line;
  const longTags = parseTemplate(file.text, { delimiters }).tags.filter(
    ({ span }) => lineOf(span.start) < lineOf(span.end),
  );
  const lines = wholeLines(file, selection);

  for (const tag of longTags) {
    if (tag.kind !== "fscript" || !contains(tag.code, selection)) continue;
    if (contains(tag.code, lines) || file.slice(overlap(tag.code, lines)).trim() !== "") {
      return toggleInScript(file, selection, tag.code);
    }
  }
  const cut = longTags.map(({ span }) => span).filter((span) => cuts(lines, span));
  return { around: cut.length > 0 ? widened(file, lines, cut) : selection };
}

/**
 * F-Script's comments start and end with the same quote, so one pair around a line would turn a comment
 * within it into code. Doubling the inner quotes makes a row of comments instead, and can be undone.
 */
export function toggleInScript(
  file: SourceFile,
  selection: Span,
  code: Span = { start: 0, end: file.text.length },
): Toggle {
  const quoted = tokenize(file.text, code).filter(({ kind }) => kind === "comment" || kind === "string");
  const chosen = overlap(
    code,
    widened(
      file,
      wholeLines(file, selection),
      quoted.map(({ span }) => span),
    ),
  );
  const text = file.slice(chosen);
  const pieces = [...text.matchAll(/^\s*"[^"]*"\s*$/.test(text) ? /"[^"]*"/g : /\S(?:.*\S)?/g)];
  if (pieces.length === 0) return { around: selection };

  const uncomment = pieces.every(([piece]) => COMMENTED.test(piece));
  return {
    edits: pieces.flatMap(({ 0: piece, index }) =>
      (uncomment ? uncommenting : commenting)(piece, chosen.start + index),
    ),
  };
}

function commenting(piece: string, start: number): Edit[] {
  const places = [0, ...[...piece.matchAll(/"/g)].map(({ index }) => index), piece.length];
  return places.map((at) => ({ span: { start: start + at, end: start + at }, text: '"' }));
}

function uncommenting(piece: string, start: number): Edit[] {
  const doubled = [...piece.slice(1, -1).matchAll(/""/g)].map(({ index }) => index + 1);
  return [0, ...doubled, piece.length - 1].map((at) => ({
    span: { start: start + at, end: start + at + 1 },
    text: "",
  }));
}

/** A selection that ends at the very start of a line does not mean that line. */
function wholeLines(file: SourceFile, { start, end }: Span): Span {
  const last = file.positionAt(end);
  const lastLine = last.character === 0 && start < end ? last.line - 1 : last.line;
  return { start: file.lineSpan(file.positionAt(start).line).start, end: file.lineSpan(lastLine).end };
}

/** More lines, until none of the spans lies partly outside them. */
function widened(file: SourceFile, lines: Span, spans: readonly Span[]): Span {
  let wide = lines;
  // Once each way, since a line that is taken in may cut the next span along.
  for (const span of [...spans, ...spans.toReversed()]) {
    if (!cuts(wide, span)) continue;
    wide = wholeLines(file, { start: Math.min(wide.start, span.start), end: Math.max(wide.end, span.end) });
  }
  return wide;
}

function cuts(lines: Span, span: Span): boolean {
  return span.start < lines.end && lines.start < span.end && !contains(lines, span);
}

function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function overlap(a: Span, b: Span): Span {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
}
