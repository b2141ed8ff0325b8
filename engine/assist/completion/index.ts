import { tagAt } from "../../template";
import { type Cursor, plistOf } from "../cursor";
import { suggestInPlist } from "../info-plist/completion";
import { scriptPositionAt } from "../script-position";
import { suggestInLink } from "./in-link";
import { suggestInScript } from "./in-script";
import { suggestInString } from "./in-string";
import { suggestInTag } from "./in-tag";
import type { Suggestion } from "./suggestion";

/**
 * What could be typed at the cursor, the likeliest first. Undefined where the text is not ours, as in HTML.
 * @param trigger The character whose typing asked, if the author did not.
 */
export function suggest(cursor: Cursor, trigger?: string): Suggestion[] | undefined {
  const { page, offset } = cursor;
  const plist = plistOf(cursor);
  if (plist) return suggestInPlist(cursor, plist);

  const tag = page?.template && tagAt(page.template, offset);
  const isInCode = !tag || (tag.keyword !== undefined && tag.keyword.span.end < offset && "script" in tag);
  const position = page && isInCode ? scriptPositionAt(page, offset) : undefined;
  if (page && position) {
    if (position.current?.kind === "string")
      return suggestInString(page, offset) ?? suggestInLink(cursor) ?? [];
    // A period ends a statement here, and a bracket opens a block: neither asks for anything.
    return trigger === undefined ? suggestInScript(page, position, offset) : [];
  }
  return page && tag ? suggestInTag(cursor, page, tag, trigger) : suggestInLink(cursor);
}
