import { HoverRequest } from "vscode-languageserver";
import { explain, isInMarkup } from "../../engine/assist";
import { markupOf } from "../markup";
import { rangeOf } from "../ranges";
import type { Feature } from "../session";

export const hover: Feature = (session) => {
  const formats = session.client.textDocument?.hover?.contentFormat;
  session.onCursor(HoverRequest.type, async (cursor) => {
    const { file, page, offset } = cursor;
    const found = explain(cursor);
    if (found) return { contents: markupOf(found.markdown, formats), range: rangeOf(file, found.span) };
    if (!page || !isInMarkup(cursor)) return undefined;
    return (await session.contributions((each) => each.hover?.(page, offset)))[0];
  });
  return { hoverProvider: true };
};
