import type { Overrides } from "../engine/analysis";
import { delimitersNamed, isRuling } from "../engine/template";
import { valueAt } from "../engine/wrapper/plist/read-plist";
import { SETTINGS_SECTION } from "./protocol";

/** Takes the settings with or without their section around them, and passes over any that make no sense. */
export function overridesIn(settings: unknown): Overrides {
  const section = valueAt(settings, [SETTINGS_SECTION]) ?? settings;
  const rulings = valueAt(section, ["rulings"]);
  return {
    delimiters: delimitersNamed(valueAt(section, ["delimiters"])),
    rulings: Array.isArray(rulings) ? rulings.filter(isRuling) : [],
  };
}
