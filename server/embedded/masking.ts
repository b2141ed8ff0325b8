import type { Tag } from "../../engine/template";
import type { Span } from "../../engine/text/span";

const PRINTING = new Set<Tag["kind"]>([
  "field",
  "fscript",
  "index",
  "date",
  "nested",
  "copy",
  "call",
  "include",
]);
const LINE_BREAK = /[\r\n]/;

export function prints(tag: Tag): boolean {
  return PRINTING.has(tag.kind);
}

/** Spaces of the same length, with the line breaks kept so that positions hold. */
export function blanked(text: string): string {
  return LINE_BREAK.test(text)
    ? text.replace(/[^\r\n]+/g, (line) => " ".repeat(line.length))
    : " ".repeat(text.length);
}

/** A tag that prints becomes underscores, which are a name in HTML, CSS and JavaScript alike. Any other vanishes. */
export function maskTags(text: string, tags: readonly Tag[]): string {
  let masked = "";
  let copied = 0;
  for (const tag of tags) {
    const source = text.slice(tag.span.start, tag.span.end);
    const lineEnd = prints(tag) ? source.search(LINE_BREAK) : 0;
    const mask =
      lineEnd < 0 ? "_".repeat(source.length) : "_".repeat(lineEnd) + blanked(source.slice(lineEnd));
    masked += text.slice(copied, tag.span.start) + mask;
    copied = tag.span.end;
  }
  return masked + text.slice(copied);
}

/** The tags that share a character with the span. */
export function tagsWithin(tags: readonly Tag[], { start, end }: Span): Tag[] {
  let low = 0;
  for (let high = tags.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((tags[middle]?.span.end ?? Infinity) <= start) low = middle + 1;
    else high = middle;
  }
  let high = low;
  while ((tags[high]?.span.start ?? Infinity) < end) high++;
  return tags.slice(low, high);
}
