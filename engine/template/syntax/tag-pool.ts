import { commonEnds } from "../../text/common-ends";
import type { Span } from "../../text/span";
import type { Delimiters } from "../delimiters";
import type { ParseContext } from "./context";
import { isOpenComment } from "./scripts";
import type { Tag } from "./tree";

type MovableSpan = { -readonly [End in keyof Span]: number };

/** With more than this share of a page's tags to read each time, it is read afresh and the pool refilled. */
const MOST_MISSES = 0.1;

/**
 * The tags of one page, kept from one parse to the next so that only those that were edited are read again.
 * The others are moved to their new places, which spoils every tree that was parsed with the pool before.
 */
export class TagPool {
  private text = "";
  private delimiters: Delimiters | undefined;
  private allowsLogic = false;
  /** All come from one parse, since a tag's words keep the whole of the text that they were cut from in memory. */
  private tags: Tag[] = [];
  private spans: MovableSpan[] | undefined;
  private isFilling = false;
  private next = 0;
  private misses = 0;

  /** Readies the pool for a parse of another text. */
  begin({ text, delimiters, allowsLogic }: ParseContext): void {
    const readsAlike = delimiters === this.delimiters && allowsLogic === this.allowsLogic;
    this.isFilling = !readsAlike || this.misses > this.tags.length * MOST_MISSES;
    if (!this.isFilling) this.moveTo(text);
    this.isFilling ||= this.tags.length === 0;
    if (this.isFilling) [this.tags, this.spans] = [[], undefined];
    [this.text, this.delimiters, this.allowsLogic] = [text, delimiters, allowsLogic];
    this.next = this.misses = 0;
  }

  /** The tag with this very span, if it is unchanged. Ask in the order of the text. */
  take({ delimiters }: ParseContext, { start, end }: Span): Tag | undefined {
    if (this.isFilling || delimiters !== this.delimiters) return undefined;
    while ((this.tags[this.next]?.span.start ?? Infinity) < start) this.next++;
    const tag = this.tags[this.next];
    return tag?.span.start === start && tag.span.end === end ? tag : undefined;
  }

  /** Offers a tag that was read without a problem. */
  offer({ delimiters }: ParseContext, tag: Tag): void {
    // What follows such a script decides whether it has a problem.
    const looksAhead = tag.kind === "fscript" && isOpenComment(tag.tokens.at(-1));
    if (looksAhead || delimiters !== this.delimiters) return;
    if (this.isFilling) this.tags.push(tag);
    else this.misses++;
  }

  private moveTo(text: string): void {
    const { head, tail } = commonEnds(this.text, text);
    const [rest, distance] = [this.text.length - tail, text.length - this.text.length];
    this.tags = this.tags.filter(({ span }) => span.end <= head || rest <= span.start);
    for (const span of (this.spans ??= spansIn(this.tags))) {
      if (span.start < rest) continue;
      span.start += distance;
      span.end += distance;
    }
  }
}

/** Each once, though parts of a tag share spans. */
function spansIn(tags: readonly Tag[]): MovableSpan[] {
  const spans: MovableSpan[] = [];
  for (const tag of tags) {
    const parts = new Set<object>([tag]);
    for (const part of parts) {
      if ("start" in part && "end" in part) spans.push(part as MovableSpan);
      else
        for (const inner of Object.values(part) as unknown[])
          if (inner && typeof inner === "object") parts.add(inner);
    }
  }
  return spans;
}
