import { element } from "../../widgets/browser/element";

const STEP_PERCENT = 5;

/** The drawer's top edge, which the pointer or the arrow keys move. */
export function sash(drawer: HTMLElement): HTMLElement {
  const edge = element("div", {
    class: "sash",
    role: "separator",
    tabindex: "0",
    "aria-label": "Inspector height",
  });
  const resize = (percent: number): void => {
    edge.ariaValueNow = Math.max(10, Math.min(85, percent)).toFixed(1);
    drawer.style.height = `${edge.ariaValueNow}%`;
  };
  edge.addEventListener("pointerdown", ({ pointerId }) => edge.setPointerCapture(pointerId));
  edge.addEventListener("pointermove", ({ pointerId, clientY }) => {
    if (edge.hasPointerCapture(pointerId)) resize(100 - (100 * clientY) / innerHeight);
  });
  edge.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowUp") resize(Number(edge.ariaValueNow) + STEP_PERCENT);
    if (key === "ArrowDown") resize(Number(edge.ariaValueNow) - STEP_PERCENT);
  });
  resize(35);
  return edge;
}
