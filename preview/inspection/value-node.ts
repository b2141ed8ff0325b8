import type { SourceLink } from "./source-link";

/** One row of a tree of values, as plain data. */
export interface ValueNode {
  readonly name: string;
  /** The value on one short line. */
  readonly summary: string;
  /** Its class, or its entity if it is a record. */
  readonly type: string;
  readonly kind: "text" | "number" | "nothing" | "list" | "record" | "other";
  /** Asks its `ValueTree` for the children. Absent if there are none. */
  readonly handle?: number;
  readonly childCount: number;
  readonly link?: SourceLink;
}

/** How many children a view asks for at a time. */
export const PAGE_SIZE = 100;
