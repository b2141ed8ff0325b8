import type { Send } from "./connection";
import { whenLoaded } from "./page-events";

/**
 * Tells the host which actions the page called by itself while it loaded. What they wrote is the page's own,
 * and is replaced when an edit loads the page again. Each answer names its run in `Server-Timing`.
 */
export function reportLoadRequests(send: Send, isMainPage: boolean): void {
  let loadedAt = Infinity;
  const report = (entries: PerformanceEntryList): void => {
    for (const entry of entries) {
      if (!(entry instanceof PerformanceResourceTiming) || entry.startTime > loadedAt) continue;
      const run = "serverTiming" in entry && entry.serverTiming.find(({ name }) => name === "run");
      if (run) send({ kind: "loadRequest", run: Number(run.description) });
    }
  };
  const observer = new PerformanceObserver((entries) => report(entries.getEntries()));
  observer.observe({ type: "resource" });
  const finish = (): void => {
    loadedAt = performance.now();
    report(observer.takeRecords());
    if (isMainPage) send({ kind: "loaded" });
  };
  // A turn later, to take in the report's own load handlers.
  whenLoaded(() => setTimeout(finish));
}
