import { LinkedEditingRangeRequest } from "vscode-languageserver";
import { isInMarkup, linkedSpansAt } from "../../engine/assist";
import { rangeOf } from "../ranges";
import type { Feature } from "../session";

/** A loop's tag is any word, but must not run into the closing delimiter. */
const TAG_WORD = String.raw`[^\s\[\]{}]+`;

export const linkedEditing: Feature = (session) => {
  session.onCursor(LinkedEditingRangeRequest.type, async (cursor) => {
    const { file, page, offset } = cursor;
    const spans = linkedSpansAt(cursor);
    if (spans) return { ranges: spans.map((span) => rangeOf(file, span)), wordPattern: TAG_WORD };
    if (!page || !isInMarkup(cursor)) return undefined;
    const [ranges] = await session.contributions((each) => each.linkedRanges?.(page, offset));
    return ranges && { ranges };
  });
  return { linkedEditingRangeProvider: true };
};
