import type { Place } from "../../text/source-file";
import { FSException } from "../values/exception";
import type { FSObject } from "../values/object";

/**
 * `run-error`: Daylite would fail here too. `preview-gap`: Daylite may do this, the preview does not.
 * `limit-exceeded`: the run passed one of the preview's limits. `interrupted`: its host no longer wants it.
 */
export type RunErrorCode = "run-error" | "preview-gap" | "limit-exceeded" | "interrupted";

export interface TraceEntry {
  /** What led to the error, such as `do:` or `foreach task`. */
  readonly label: string;
  readonly place: Place;
}

const LONGEST_TRACE = 20;

/** Whatever stops a script or a render. Code that knows a place adds it as the error passes. */
export class RunError extends Error {
  place: Place | undefined;
  /** Set where the error is that a script read a name which nothing had set. */
  undefinedName: string | undefined;
  /** Innermost first. */
  readonly trace: TraceEntry[] = [];

  /** @param thrown What `onException:` hands its handler. Without it, no script can catch the error. */
  constructor(
    readonly code: RunErrorCode,
    message: string,
    readonly thrown?: FSObject,
  ) {
    super(message);
  }

  /** The first place given is where the error is; later ones are the chain that led there. */
  passedThrough(label: string, place: Place): this {
    if (this.place) this.trace.push({ label, place });
    else this.place = place;
    // Of a runaway recursion, the two ends tell the story.
    if (this.trace.length > LONGEST_TRACE) this.trace.splice(LONGEST_TRACE / 2, 1);
    return this;
  }
}

/** One of F-Script's own errors. `advice` is for the author alone: a handler does not see it in `reason`. */
export function fail(message: string, advice = ""): never {
  throw scriptError(message, advice);
}

export function scriptError(message: string, advice: string): RunError {
  return new RunError(
    "run-error",
    message + advice,
    new FSException("FSExecutionErrorException", `error: ${message}`),
  );
}

/** An exception of Foundation's or Daylite's, such as NSRangeException. */
export function raise(name: string, reason: string, advice = ""): never {
  throw new RunError("run-error", `${name}: ${reason}${advice}`, new FSException(name, reason));
}

/** A feature that we know of and leave out. `onException:` does not catch it: Daylite would not have failed. */
export function previewGap(feature: string): never {
  throw new RunError(
    "preview-gap",
    `The preview does not implement ${feature} (preview-gap). It may work in Daylite.`,
  );
}
