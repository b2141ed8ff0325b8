import { DocumentOnTypeFormattingRequest, RequestType } from "vscode-languageserver";
import { endTagDue, escapeSnippet, isInMarkup } from "../../engine/assist";
import { AUTO_INSERT_REQUEST, type AutoInsertParams } from "../protocol";
import type { Feature } from "../session";

const REQUEST = new RequestType<AutoInsertParams, string | null, void>(AUTO_INSERT_REQUEST);

/** Adds a block's end tag when its opener is typed. */
export const autoInsert: Feature = (session) => {
  session.onCursor(REQUEST, async (cursor, { typed }) => {
    const { page, offset } = cursor;
    const endTag = endTagDue(cursor);
    if (endTag !== undefined) return `$0${escapeSnippet(endTag)}`;
    if (!page || !isInMarkup(cursor)) return undefined;
    return (await session.contributions((each) => each.autoInsert?.(page, offset, typed)))[0];
  });
  if (session.options.vscode) return {};

  // The nearest that plain LSP has, though the editor decides where the cursor ends up.
  session.onCursor(DocumentOnTypeFormattingRequest.type, (cursor, { position }) => {
    const newText = endTagDue(cursor);
    return newText === undefined ? [] : [{ range: { start: position, end: position }, newText }];
  });
  return { documentOnTypeFormattingProvider: { firstTriggerCharacter: "]", moreTriggerCharacter: ["}"] } };
};
