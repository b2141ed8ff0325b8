import type { Edit } from "../../text/problem";
import type { Span } from "../../text/span";
import { lineEndingOf, type TextFile } from "../../text/text-file";
import type { Fix } from "../diagnostic";

export function safeFix(title: string, file: TextFile, ...edits: Edit[]): Fix {
  return { title, isSafe: true, changes: [{ file, edits }], creates: [] };
}

/** A fix that the author should look at. */
export function suggestedFix(title: string, file: TextFile, ...edits: Edit[]): Fix {
  return { title, isSafe: false, changes: [{ file, edits }], creates: [] };
}

/** None if there is nothing to suggest. */
export function respellings(file: TextFile, span: Span, text: string | undefined): Fix[] {
  return text === undefined ? [] : [suggestedFix(`Change to "${text}"`, file, { span, text })];
}

export function insertion(offset: number, text: string): Edit {
  return { span: { start: offset, end: offset }, text };
}

export function surrounding({ start, end }: Span, before: string, after: string): Edit[] {
  return [insertion(start, before), insertion(end, after)];
}

/** A line break, with the indentation of the line that holds `offset`. */
export function newLineAt(file: TextFile, offset: number): string {
  const line = file.slice(file.lineSpan(file.positionAt(offset).line));
  return lineEndingOf(file.text) + (/^[ \t]*/.exec(line)?.[0] ?? "");
}

/** Keeps delimiters from forming: `]]` becomes `] ]`. */
export function spacedOut(text: string, { open, close }: { open: string; close: string }): string {
  return [...text]
    .map((each, at, all) => ([open, close].includes(each + (all[at + 1] ?? "")) ? `${each} ` : each))
    .join("");
}
