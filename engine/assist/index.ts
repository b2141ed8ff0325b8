// What an editor asks about a report, answered in spans and Markdown. server/ translates it to LSP.
export { suggest } from "./completion";
export { escapeSnippet, type Suggestion, type SuggestionKind } from "./completion/suggestion";
export { typingCursor } from "./completion/typing-cursor";
export { type Cursor, isInMarkup, type Source, sourceOf } from "./cursor";
export { endTagDue, linkedSpansAt } from "./editing/block-tags";
export { followMoves } from "./editing/file-moves";
export { nameToRename, Refusal, renameAt } from "./editing/rename";
export { explain } from "./hover";
export { definitionsAt } from "./navigation/definitions";
export { fileLinksOf } from "./navigation/file-mentions";
export { highlightsAt, referencesAt } from "./navigation/references";
export { signaturesAt } from "./signatures";
export { foldsOf } from "./structure/folds";
export { NAME_KINDS, NAME_TRAITS, namesIn } from "./structure/names";
export { outlineOf, type OutlineEntry } from "./structure/outline";
export { reportSymbols } from "./structure/report-symbols";
export { typeHintsIn } from "./structure/type-hints";
