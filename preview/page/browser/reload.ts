import { FRAME_NAME } from "../../protocol/page-messages";
import { whenLoaded, whenParsed } from "./page-events";

/** The window's scroll position under the empty name, and that of each scrolled element under its id. */
type Positions = [id: string, left: number, top: number][];

/** Where the page is to be scrolled to, until it has loaded and is there. */
let pending: Positions | undefined;

export function reloadInPlace(): void {
  const scrolled = [...document.querySelectorAll("body [id]")].filter(
    (box) => box.scrollTop || box.scrollLeft,
  );
  const positions: Positions = pending ?? [
    ["", scrollX, scrollY],
    ...scrolled.map((box): Positions[number] => [box.id, box.scrollLeft, box.scrollTop]),
  ];
  storage()?.setItem(FRAME_NAME, JSON.stringify(positions));
  location.reload();
}

/** Browsers restore the window's position by themselves, but not always in a frame, and never an element's. */
export function restoreScroll(): void {
  const saved = storage()?.getItem(FRAME_NAME);
  if (!saved) return;
  storage()?.removeItem(FRAME_NAME);
  // `reloadInPlace` wrote it.
  pending = JSON.parse(saved) as Positions;
  const scroll = (): void => {
    for (const [id, left, top] of pending ?? []) {
      (id ? document.getElementById(id) : window)?.scrollTo({ left, top, behavior: "instant" });
    }
  };
  whenParsed(scroll);
  // Images and charts may have made the page taller since.
  whenLoaded(() => {
    scroll();
    pending = undefined;
  });
}

function storage(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    // Denied to frames where third-party cookies are blocked.
    return undefined;
  }
}
