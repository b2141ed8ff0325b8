import {
  DefinitionRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  ReferencesRequest,
} from "vscode-languageserver";
import { definitionsAt, highlightsAt, isInMarkup, referencesAt } from "../../engine/assist";
import { rangeOf } from "../ranges";
import type { Feature } from "../session";

export const navigation: Feature = (session) => {
  const { client, workspace } = session;

  session.onCursor(DefinitionRequest.type, (cursor) => {
    const found = definitionsAt(cursor);
    const locations = found?.places.map((place) => workspace.locationOf(place));
    if (!found || !client.textDocument?.definition?.linkSupport) return locations;
    return locations?.map(({ uri, range }) => ({
      originSelectionRange: rangeOf(cursor.file, found.span),
      targetUri: uri,
      targetRange: range,
      targetSelectionRange: range,
    }));
  });

  session.onCursor(ReferencesRequest.type, (cursor, { context }) =>
    referencesAt(cursor)
      .filter(({ defines }) => context.includeDeclaration || !defines)
      .map((reference) => workspace.locationOf(reference)),
  );

  session.onCursor(DocumentHighlightRequest.type, async (cursor) => {
    const { file, page, offset } = cursor;
    const ours = highlightsAt(cursor).map(({ span, defines }) => ({
      range: rangeOf(file, span),
      kind: defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
    if (ours.length > 0 || !page || !isInMarkup(cursor)) return ours;
    return (await session.contributions((each) => each.highlights?.(page, offset))).flat();
  });

  return { definitionProvider: true, referencesProvider: true, documentHighlightProvider: true };
};
