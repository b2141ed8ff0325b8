import { endTagText, tagAt } from "../../template";
import type { Span } from "../../text/span";
import { blocksAround, loopTagsOf } from "../blocks";
import type { Cursor } from "../cursor";
import { subjectAt } from "../subject";

/** The end tag for the opener that ends at the cursor, unless it has one. */
export function endTagDue({ page, offset }: Cursor): string | undefined {
  const template = page?.template;
  if (!template) return undefined;
  const { open, close } = template.delimiters;
  const tag = tagAt(template, offset - close.length);
  if (tag?.span.end !== offset || tag.inner.end === offset) return undefined;
  const blocks = blocksAround(template, tag.inner.start);
  const block = blocks.at(-1);
  const isMalformed = template.problems.some(
    ({ code, span }) => code === "malformed-command" && span.start === tag.span.start,
  );
  if (block?.opener !== tag || isMalformed) return undefined;
  // A new opener takes the end tag of the block around it, which is then the one that lacks it.
  const isDue = blocks.some(({ kind, closer }) => kind === block.kind && !closer);
  return isDue ? open + endTagText(block.opener) + close : undefined;
}

/** A loop's tag in its opener and in its end tag, which are edited as one while they agree. */
export function linkedSpansAt(cursor: Cursor): Span[] | undefined {
  const subject = subjectAt(cursor);
  const [opening, closing] = subject?.kind === "loopTag" ? loopTagsOf(subject.block) : [];
  return opening && opening.text === closing?.text ? [opening.span, closing.span] : undefined;
}
