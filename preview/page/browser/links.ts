import type { Send } from "./connection";

/** The Navigation API, which TypeScript's DOM types lack and some browsers do too. */
interface Navigation {
  addEventListener(
    type: "navigate",
    listener: (event: Event & { destination: { url: string } }) => void,
  ): void;
}

declare const navigation: Navigation | undefined;

/**
 * Catches links to Daylite's records, which nothing here can open. In the panel it catches links to other
 * sites too, which its frame may not show.
 */
export function catchLeavingLinks(send: Send, inPanel: boolean): void {
  const caught = (address: string): boolean => {
    if (!URL.canParse(address, location.href)) return false;
    const url = new URL(address, location.href);
    const leavesPanel = /^(https?|mailto|tel):$/.test(url.protocol) && url.origin !== location.origin;
    const leaves = /^daylite\d*:$/.test(url.protocol) || (inPanel && leavesPanel);
    if (leaves) send({ kind: "leaving", url: url.href });
    return leaves;
  };

  // Last in line, so that the report's own handlers have had their say.
  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a, area") : null;
    const address = link?.getAttribute("href") ?? link?.getAttribute("xlink:href");
    if (address && !event.defaultPrevented && caught(address)) event.preventDefault();
  });
  if (typeof navigation !== "undefined") {
    navigation.addEventListener(
      "navigate",
      (event) => caught(event.destination.url) && event.preventDefault(),
    );
  }
  const open = window.open.bind(window);
  window.open = (url, ...rest): Window | null => (url && caught(String(url)) ? null : open(url, ...rest));
}
