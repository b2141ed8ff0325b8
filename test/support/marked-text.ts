import type { Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

// Positions here are worked out by the protocol's own library, so they check the server's mapping.

/** Stands for the cursor in a test's input. */
export const CURSOR = "‸";

const documentOf = (text: string) => TextDocument.create("", "", 0, text);

export function positionIn(text: string, offset: number): Position {
  return documentOf(text).positionAt(offset);
}

export function textAt(text: string, range: Range) {
  return documentOf(text).getText(range);
}

export function edited(text: string, edits: TextEdit[]) {
  return TextDocument.applyEdits(documentOf(text), edits);
}

/** `text` with each range drawn «like this». */
export function marked(text: string, ranges: Range[]) {
  return edited(
    text,
    ranges.map((range) => ({ range, newText: `«${textAt(text, range)}»` })),
  );
}

/** The line on which `range` starts, with the range drawn in it. */
export function markedLine(text: string, range: Range) {
  const lines = marked(text, [range]).split(/\r\n?|\n/);
  return lines[range.start.line]!.trim();
}
