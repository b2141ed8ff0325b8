import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type FormattingOptions,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import type { Source } from "../../engine/assist";
import { spanOf, textEditOf } from "../ranges";
import type { Feature } from "../session";

export const formatting: Feature = (session) => {
  session.onFile(DocumentFormattingRequest.type, (source, { options }) => format(source, options));
  session.onFile(DocumentRangeFormattingRequest.type, (source, { options, range }) =>
    format(source, options, range),
  );
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
};

async function format(
  { report, file, page }: Source,
  options: FormattingOptions,
  range?: Range,
): Promise<TextEdit[]> {
  // In a page that Daylite does not merge, the inside of a "tag" is part of the page.
  if (!page || (page.template && !report.templates().includes(file.path))) return [];
  const { formatFile } = await import("../../engine/format");
  const { edits } = formatFile(page, {
    rulings: report.configuration().rulings,
    indent: options.insertSpaces ? " ".repeat(options.tabSize) : "\t",
    selection: range && spanOf(file, range),
  });
  return edits.map((edit) => textEditOf(file, edit));
}
