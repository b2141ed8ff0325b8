import type { Range, TextEdit } from "vscode-languageserver";
import type { Edit } from "../engine/text/problem";
import type { SourceFile } from "../engine/text/source-file";
import type { Span } from "../engine/text/span";

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  return { start: file.positionAt(start), end: file.positionAt(end) };
}

export function spanOf(file: SourceFile, { start, end }: Range): Span {
  return { start: file.offsetAt(start), end: file.offsetAt(end) };
}

export function textEditOf(file: SourceFile, { span, text }: Edit): TextEdit {
  return { range: rangeOf(file, span), newText: text };
}
