import type { Send } from "./connection";
import { Marks } from "./marks";
import type { Stamps } from "./stamps";

const PRESSES = ["pointerdown", "pointerup", "mousedown", "mouseup", "click", "dblclick"] as const;

/** Goes from a click in the page to the source: any click in inspect mode, and an Alt-click at any time. */
export class Picker {
  private readonly marks = new Marks("dlreport-pointer");
  private inspecting = false;

  constructor(
    private readonly stamps: Stamps,
    private readonly send: Send,
  ) {
    for (const type of PRESSES) addEventListener(type, (event) => this.onPress(event), true);
    addEventListener("mouseover", ({ target }) => this.inspecting && this.outline(target), true);
    document.addEventListener("mouseleave", () => this.inspecting && this.outline(null));
  }

  inspect(inspecting: boolean): void {
    if (this.inspecting && !inspecting) this.outline(null);
    this.inspecting = inspecting;
  }

  private outline(target: EventTarget | null): void {
    const element = target instanceof Element ? this.stamps.sourcedAround(target) : undefined;
    this.marks.show(element && element !== document.body ? [element] : [], []);
  }

  private onPress(event: MouseEvent): void {
    if (!event.isTrusted || !(this.inspecting || event.altKey)) return;
    // The press was meant for us, so the report must not follow a link or start a drag.
    event.preventDefault();
    event.stopImmediatePropagation();
    const target = event.target instanceof Element ? this.stamps.sourcedAround(event.target) : undefined;
    if (event.type !== "click" || !target) return;
    this.send({ kind: "picked", point: this.stamps.pointAt(target, characterAt(event)) });
  }
}

/** The character under the pointer, if there is one. The nearest caret may be on either side of it. */
function characterAt({ clientX: x, clientY: y }: MouseEvent): { text: Text; offset: number } | undefined {
  const caret = "caretRangeFromPoint" in document ? document.caretRangeFromPoint(x, y) : null;
  const text = caret?.startContainer;
  if (!caret || !(text instanceof Text)) return undefined;
  const isUnderPointer = (offset: number): boolean => {
    if (offset < 0 || offset >= text.length) return false;
    const range = new Range();
    range.setStart(text, offset);
    range.setEnd(text, offset + 1);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    return left <= x && x <= right && top <= y && y <= bottom;
  };
  const offset = [caret.startOffset, caret.startOffset - 1].find(isUnderPointer);
  return offset === undefined ? undefined : { text, offset };
}
