import type { Page } from "../../analysis";
import { tokenize, walk } from "../../fscript/syntax";
import { isBlock, sectionsOf, walkNodes } from "../../template";

/** Folding hides the lines after `startLine`, up to and including `endLine`. */
export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly isComment: boolean;
}

const BRACKETED = new Set(["block", "array", "dictionary", "class", "method"]);

/** The outermost fold that starts on each line. What closes a fold stays in sight. */
export function foldsOf({ file, template, scripts }: Page): Fold[] {
  const folds = new Map<number, Fold>();
  const add = (start: number, closer: number, isComment = false): void => {
    const startLine = file.positionAt(start).line;
    const endLine = file.positionAt(closer).line - (isComment ? 0 : 1);
    if (endLine > startLine && !folds.has(startLine)) folds.set(startLine, { startLine, endLine, isComment });
  };

  walkNodes(template?.body ?? [], (node) => {
    if (node.kind === "fscript" || node.kind === "comment")
      add(node.span.start, node.inner.end, node.kind === "comment");
    if (!isBlock(node)) return;
    const starts = sectionsOf(node).map(({ opener }) => opener.span.start);
    for (const [at, start] of starts.entries())
      add(start, starts[at + 1] ?? node.closer?.span.start ?? node.span.end);
  });
  for (const script of scripts) {
    walk(script, ({ kind, span }) => BRACKETED.has(kind) && add(span.start, span.end));
    for (const { kind, span } of tokenize(file.text, script.span))
      if (kind === "comment") add(span.start, span.end, true);
  }
  return [...folds.values()];
}
