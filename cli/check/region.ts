import type { SourceFile } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";

/** Counted from 1, in UTF-16 units. The end is the place after the last character. */
export interface Region {
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function regionOf(file: SourceFile, span: Span): Region {
  const [start, end] = [file.positionAt(span.start), file.positionAt(span.end)];
  return {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}
