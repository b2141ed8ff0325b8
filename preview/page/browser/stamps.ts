import { BODY, type PagePoint, STAMP, type TextStretch } from "../../protocol/page-messages";

/**
 * Knows where in the merged page each element began, however the report's scripts move it about later.
 * The host stamps that on each start tag. An observer runs before the parser starts a script and before
 * the page is painted, so the stamps are off again before the report could see or style them.
 */
export class Stamps {
  private readonly elements = new Map<number, Element>();
  private readonly offsets = new WeakMap<Element, number>();

  constructor() {
    const takeAll = (changes: MutationRecord[]): void => {
      for (const { addedNodes } of changes) addedNodes.forEach((node) => this.take(node));
    };
    const observer = new MutationObserver(takeAll);
    observer.observe(document, { childList: true, subtree: true });
    const finish = (): void => {
      observer.disconnect();
      document.querySelectorAll(`[${STAMP}]`).forEach((node) => this.take(node));
    };
    document.addEventListener("readystatechange", finish, { once: true });
  }

  elementAt(offset: number): Element | undefined {
    return offset === BODY ? document.body : this.elements.get(offset);
  }

  rangeOf({ element, node, start, end }: TextStretch): Range | undefined {
    const text = textsIn(this.elementAt(element))[node];
    if (!text || end > text.length) return undefined;
    const range = new Range();
    range.setStart(text, start);
    range.setEnd(text, end);
    return range;
  }

  /** The nearest element around `node` that was in the merged page, and not made by a script. */
  sourcedAround(node: Element | null): Element | undefined {
    while (node && this.offsetOf(node) === undefined) node = node.parentElement;
    return node ?? undefined;
  }

  pointAt(target: Element, character?: { readonly text: Text; readonly offset: number }): PagePoint {
    const element = this.offsetOf(target) ?? BODY;
    const node = character ? textsIn(target).indexOf(character.text) : -1;
    return { element, text: character && node >= 0 ? { node, offset: character.offset } : null };
  }

  private offsetOf(element: Element): number | undefined {
    return element === document.body ? BODY : this.offsets.get(element);
  }

  private take(node: Node): void {
    if (!(node instanceof Element)) return;
    const stamp = node.getAttribute(STAMP);
    if (stamp === null) return;
    node.removeAttribute(STAMP);
    this.elements.set(Number(stamp), node);
    this.offsets.set(node, Number(stamp));
  }
}

function textsIn(element: Element | undefined): Text[] {
  return [...(element?.childNodes ?? [])].filter((node) => node instanceof Text);
}
