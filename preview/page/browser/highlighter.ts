import type { PageParts } from "../../protocol/page-messages";
import { Marks } from "./marks";
import { whenParsed } from "./page-events";
import type { Stamps } from "./stamps";

/** Shows what the source at the editor's cursor produced. */
export class Highlighter {
  private readonly marks = new Marks("dlreport-cursor");

  constructor(private readonly stamps: Stamps) {}

  show(parts: PageParts, reveal: boolean): void {
    whenParsed(() => {
      const elements = parts.elements.flatMap((offset) => this.stamps.elementAt(offset) ?? []);
      const ranges = parts.texts.flatMap((stretch) => this.stamps.rangeOf(stretch) ?? []);
      this.marks.show(elements, ranges);
      if (reveal)
        bringIntoView([...elements, ...ranges.flatMap((range) => range.startContainer.parentElement ?? [])]);
    });
  }
}

/** Scrolls only if no pass of a loop is in view already. */
function bringIntoView(elements: readonly Element[]): void {
  const drawn = elements.filter((element) => element.getClientRects().length > 0);
  const isInView = (element: Element): boolean => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
  };
  const [first] = drawn;
  if (!first || drawn.some(isInView)) return;
  const isTall = first.getBoundingClientRect().height > innerHeight;
  first.scrollIntoView({ block: isTall ? "start" : "center", inline: "nearest" });
}
