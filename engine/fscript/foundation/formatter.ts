import { type ClassPart, type MethodDefinition, param } from "../table";
import type { FSObject } from "../values";
import { setting } from "./setting";

const [BEHAVIOR_10_0, BEHAVIOR_10_4] = [1000, 1040];

/** Scripts of Daylite 4's time often ask for the newer behaviour, which has long been the usual one. */
export function formatterBehavior<Self extends FSObject>(
  isOld: (self: Self) => boolean,
  setOld: (self: Self, isOld: boolean) => unknown,
): MethodDefinition[] {
  return setting(
    param.unsigned("formatterBehavior"),
    "The release of Mac OS X that it behaves as: 1000 for 10.0, or 1040 for 10.4 and later.",
    (self: Self) => (isOld(self) ? BEHAVIOR_10_0 : BEHAVIOR_10_4),
    (self, behavior) => setOld(self, behavior === BEHAVIOR_10_0),
  );
}

export const NS_FORMATTER: ClassPart = {
  name: "NSFormatter",
  origin: "Foundation",
  doc: "What date and number formatters descend from.",
};
