import type { DatabaseEvent } from "../daylite/store/database";
import type { Value } from "../fscript/values";
import type { Place } from "../text/source-file";

/** A stretch of the output, and the source that produced it. */
export interface Segment extends Place {
  /**
   * `text` was copied from the source, and `tag` printed by one. A `pass` is one pass of a loop, the branch
   * that an `if` took, an `include` or a `call`: other segments lie within it, and come before it.
   */
  readonly kind: "text" | "tag" | "pass";
  readonly outputStart: number;
  readonly outputEnd: number;
}

export interface ScriptRun {
  readonly place: Place;
  /** Undefined if the script failed. */
  readonly result: Value | undefined;
  readonly variables: ReadonlyMap<string, Value>;
}

type Happening = DatabaseEvent | { readonly kind: "log"; readonly text: string };
export type RunEvent = Happening & { readonly place: Place };

/** What a run did, up to its end or its failure. */
export interface Observation {
  readonly segments: readonly Segment[];
  readonly scripts: readonly ScriptRun[];
  readonly events: readonly RunEvent[];
  /** `identify` names, and each loop variable's last value. */
  readonly variables: ReadonlyMap<string, Value>;
  /** What scripts published, arguments, mock variables and reserved names. */
  readonly globals: ReadonlyMap<string, Value>;
  /** Whether a list reached its cap, and lacks the rest. */
  readonly truncated: boolean;
}

// A loop without end should meet the time limit, not fill the memory with its history.
const MOST_SEGMENTS = 500_000;
const MOST_ROWS = 20_000;

export class Observer {
  readonly segments: Segment[] = [];
  readonly scripts: ScriptRun[] = [];
  readonly events: RunEvent[] = [];
  readonly loopValues = new Map<string, Value>();
  truncated = false;

  segment(kind: Segment["kind"], { file, span }: Place, outputStart: number, outputEnd: number): void {
    if (this.hasRoom(this.segments, MOST_SEGMENTS))
      this.segments.push({ kind, file, span, outputStart, outputEnd });
  }

  script(describe: () => ScriptRun): void {
    if (this.hasRoom(this.scripts, MOST_ROWS)) this.scripts.push(describe());
  }

  event(happening: Happening, place: Place): void {
    if (this.hasRoom(this.events, MOST_ROWS)) this.events.push({ ...happening, place });
  }

  private hasRoom(list: readonly unknown[], most: number): boolean {
    this.truncated ||= list.length >= most;
    return list.length < most;
  }
}
