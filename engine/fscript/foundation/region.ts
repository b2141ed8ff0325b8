import type { Runtime } from "../runtime/runtime";

import type { Region } from "./time/write-date";

/** The time zone and locale of a run. */
export function regionOf(runtime: Runtime): Region {
  return runtime.region;
}
