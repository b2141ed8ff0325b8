import {
  type CompletionItem,
  CompletionItemKind,
  CompletionRequest,
  InsertTextFormat,
} from "vscode-languageserver";
import { isInMarkup, suggest, type Suggestion, type SuggestionKind, typingCursor } from "../../engine/assist";
import type { SourceFile } from "../../engine/text/source-file";
import { markupOf } from "../markup";
import { rangeOf } from "../ranges";
import type { Feature, Session } from "../session";

const KINDS: Record<SuggestionKind, CompletionItemKind> = {
  command: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  reserved: CompletionItemKind.Constant,
  key: CompletionItemKind.Field,
  selector: CompletionItemKind.Method,
  class: CompletionItemKind.Class,
  entity: CompletionItemKind.Struct,
  action: CompletionItemKind.Function,
  argument: CompletionItemKind.Property,
  file: CompletionItemKind.File,
  value: CompletionItemKind.Value,
};

const TRIGGERS = [..."[{./?&'$@<>"];
/** Those of HTML and CSS, which mean nothing to us. */
const EMBEDDED_TRIGGERS = [...':"='];

/** Accepting a snippet types no colon or space, so nothing else would bring its signature up. */
const SHOW_SIGNATURE = { title: "Show parameters", command: "editor.action.triggerParameterHints" };

export const completion: Feature = (session) => {
  const { workspace } = session;
  session.onRequest(CompletionRequest.type, async ({ textDocument, position, context }) => {
    const cursor = typingCursor(workspace.project, workspace.pathOf(textDocument.uri), position);
    if (!cursor) return undefined;
    const { file, page, offset } = cursor;
    const trigger = context?.triggerCharacter;
    const suggestions = suggest(cursor, trigger);
    if (suggestions) {
      return {
        isIncomplete: false,
        items: suggestions.map((each, rank) => itemOf(session, file, each, rank)),
      };
    }
    if (!page || !isInMarkup(cursor)) return undefined;
    return (await session.contributions((each) => each.complete?.(page, offset, trigger)))[0];
  });
  return { completionProvider: { triggerCharacters: [...TRIGGERS, ...EMBEDDED_TRIGGERS] } };
};

function itemOf(
  { client, options }: Session,
  file: SourceFile,
  suggestion: Suggestion,
  rank: number,
): CompletionItem {
  const { label, kind, detail, doc, span, text = label, snippet } = suggestion;
  const abilities = client.textDocument?.completion?.completionItem;
  const isSnippet = snippet !== undefined && abilities?.snippetSupport;
  return {
    label,
    kind: KINDS[kind],
    detail,
    documentation: doc ? markupOf(doc, abilities?.documentationFormat) : undefined,
    sortText: String(rank).padStart(4, "0"),
    filterText: suggestion.filter,
    textEdit: { range: rangeOf(file, span), newText: isSnippet ? snippet : text },
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
    command: isSnippet && options.vscode ? SHOW_SIGNATURE : undefined,
  };
}
