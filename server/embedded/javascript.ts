import { RequestType, type TextDocumentPositionParams } from "vscode-languageserver";
import { isInMarkup } from "../../engine/assist";
import type { Feature } from "../session";
import { MaskedPage } from "./masked-page";
import { JAVASCRIPT_REQUEST } from "./protocol";

const REQUEST = new RequestType<TextDocumentPositionParams, string | null, void>(JAVASCRIPT_REQUEST);

/** The editor has a JavaScript service already, many times our size. This gives it the text to work on. */
export const javascript: Feature = (session) => {
  session.onCursor(REQUEST, (cursor) => {
    const page = cursor.page && isInMarkup(cursor) ? MaskedPage.of(cursor.page) : undefined;
    return page?.regionAt(cursor.offset)?.language === "javascript" ? page.javascript() : undefined;
  });
  return {};
};
