import type { Send } from "./connection";
import { whenLoaded } from "./page-events";

/**
 * Tells the host which actions the page called by itself while it loaded. What they wrote is the page's own,
 * and is replaced when an edit loads the page again. Each answer names its run in `Server-Timing`.
 */
export function reportLoadRequests(send: Send): void {
  let loadedAt = Infinity;
  // A turn later, to take in the report's own load handlers.
  whenLoaded(() => setTimeout(() => (loadedAt = performance.now())));
  new PerformanceObserver((entries) => {
    for (const entry of entries.getEntries()) {
      if (!(entry instanceof PerformanceResourceTiming) || entry.startTime > loadedAt) continue;
      const run = "serverTiming" in entry && entry.serverTiming.find(({ name }) => name === "run");
      if (run) send({ kind: "loadRequest", run: Number(run.description) });
    }
  }).observe({ type: "resource" });
}
