import type { SourceLink } from "./source-link";

/** One row of an event log, as plain data. */
export interface LogRow {
  readonly kind: "request" | "query" | "write" | "log" | "console" | "warning" | "error";
  readonly text: string;
  /** A query's bindings. */
  readonly detail?: string;
  readonly link?: SourceLink;
  /** How many records a query found. In a group, this and `ms` are totals. */
  readonly records?: number;
  readonly ms?: number;
  /** How many times it happened, if more than once. */
  readonly count?: number;
  /** The first few members of a group, or what a request did. */
  readonly children?: readonly LogRow[];
}
