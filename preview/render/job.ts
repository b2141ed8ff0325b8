import type { Change } from "../../engine/daylite/store/changes";
import type { RunSettings } from "../../engine/report";
import type { Severity } from "../../engine/text/problem";
import type { Span } from "../../engine/text/span";
import type { LogRow } from "../inspection/log-row";
import type { SourceLink } from "../inspection/source-link";
import type { ValueNode } from "../inspection/value-node";
import type { Failure } from "../protocol/failure";
import type { Argument, Inspection } from "../protocol/panel-messages";

/** What one run wrote to the database. */
export interface Writes {
  readonly run: number;
  readonly changes: readonly Change[];
}

/**
 * All that a run depends on but the disk. The host keeps it and sends it with each job, so the worker is
 * only a cache: it can be killed, or exchanged for a debugger's, and nothing is lost.
 */
export interface Situation {
  readonly folder: string;
  /** Unsaved text, by path. */
  readonly buffers: ReadonlyMap<string, string>;
  /** A scenario's name or a mock file's path. */
  readonly data: string | undefined;
  readonly writes: readonly Writes[];
  /** A print layout's records, once the author has picked some. */
  readonly picked: readonly number[] | undefined;
  readonly settings: RunSettings;
}

export interface Address {
  /** Where the browser finds the host. */
  readonly root: string;
  readonly action: string;
  readonly arguments: readonly Argument[];
}

export interface Job {
  readonly run: number;
  readonly situation: Situation;
  readonly address: Address;
  /** A browser will show the result, so it needs stamps, a source map and its variables. */
  readonly asPage: boolean;
  /** No browser asked for it: the page on show is made again after a change. */
  readonly isRefresh: boolean;
}

export interface RunProblem {
  readonly link: SourceLink;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export interface Outcome {
  /** Empty if the run failed. */
  readonly html: string;
  /** For a page: `html` with stamps, cut where the page script goes. */
  readonly stamped?: readonly [before: string, after: string];
  readonly failure?: Failure;
  /** With the mock file's, if none were sent. */
  readonly arguments: readonly Argument[];
  /** The start of the action's file. */
  readonly page?: SourceLink;
  readonly problems: readonly RunProblem[];
  readonly log: readonly LogRow[];
  readonly ms: number;
  readonly inspection?: Inspection;
  readonly changes: readonly Change[];
  /** The changes in words, and how many there are to tell of. */
  readonly written: { readonly count: number; readonly rows: readonly LogRow[] };
  /** The runs whose writes no longer fit the data, and were left out. */
  readonly unfit: readonly number[];
  readonly filesRead: readonly string[];
  /** The scenario and the print layout's records that were used, if it got that far. */
  readonly scenario?: string;
  readonly picked?: readonly number[];
}

export function failedOutcome({ address }: Job, failure: Failure): Outcome {
  return {
    html: "",
    failure,
    arguments: address.arguments,
    problems: [],
    log: [],
    ms: 0,
    changes: [],
    written: { count: 0, rows: [] },
    unfit: [],
    filesRead: [],
  };
}

export interface Cursor {
  readonly path: string;
  readonly offset: number;
}

export interface ValueAtCursor {
  /** The variable, or as much of a key path as the cursor means. */
  readonly span: Span;
  readonly node: ValueNode;
  readonly children: readonly ValueNode[];
}
