import type { DebugHooks } from "../fscript/runtime";
import type { Place } from "../text/source-file";

let current: Place | undefined;

/** The innermost tag or statement that is running, in code compiled with `tracking` hooks. */
export function currentPlace(): Place | undefined {
  return current;
}

/** Adds place tracking to a debugger's hooks. Without those it is always the same, so compiled code can be kept. */
export function tracking(hooks: DebugHooks | undefined): DebugHooks {
  if (!hooks) return TRACKER;
  return {
    inFrame: (frame, body) => hooks.inFrame(frame, body),
    step: (place, body) => hooks.step(place, () => TRACKER.step(place, body)),
  };
}

const TRACKER: DebugHooks = {
  inFrame: (_frame, body) => body(),
  step(place, body) {
    const outer = current;
    current = place;
    try {
      return body();
    } finally {
      current = outer;
    }
  },
};
