import type { Runtime } from "../runtime/runtime";
import { languageTag } from "./language-tag";
import type { Region } from "./time/write-date";
import { UTC, zoneNamed } from "./time/zone";

/** The time zone and locale of a run. */
export function regionOf(runtime: Runtime): Region {
  return runtime.state(region);
}

function region({ timeZone, locale }: Runtime): Region {
  return { zone: zoneNamed(timeZone) ?? UTC, locale: languageTag(locale) };
}
