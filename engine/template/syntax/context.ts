import type { Span } from "../../text/span";
import type { Delimiters } from "../delimiters";
import type { TemplateProblem } from "./tree";

/** How each kind of problem shows in the editor, and whether it stops a render unless said otherwise. */
const KINDS = {
  "malformed-command": { severity: "error", aborts: true },
  "mismatched-tag": { severity: "error", aborts: true },
  "logical-operator": { severity: "error", aborts: true },
  "delimiter-in-script": { severity: "error", aborts: false },
  "too-deep": { severity: "error", aborts: true },
  "unclosed-block": { severity: "error", aborts: false },
  "unclosed-tag": { severity: "error", aborts: false },
  "stray-end": { severity: "error", aborts: false },
  "nested-block": { severity: "error", aborts: false },
  "unclosed-quote": { severity: "warning", aborts: false },
  "incomplete-comparison": { severity: "warning", aborts: false },
  "array-read-as-tag": { severity: "warning", aborts: false },
  "miscmerge-only": { severity: "warning", aborts: false },
} as const;

export type TemplateProblemCode = keyof typeof KINDS;

export function templateProblem(
  code: TemplateProblemCode,
  span: Span,
  message: string,
  more?: Partial<Pick<TemplateProblem, "aborts" | "related" | "severity">>,
): TemplateProblem {
  return { code, ...KINDS[code], message, span, ...more };
}

/** What all parts of the parser share while they read one text. */
export interface ParseContext {
  readonly text: string;
  readonly problems: TemplateProblem[];
  /** Changes at `option delimiters`. */
  delimiters: Delimiters;
  readonly recovers: boolean;
  readonly allowsLogic: boolean;
  readonly nestingLimit: number;
}

/** A tag as the author would write it in this file, for a message. */
export function spell({ delimiters }: ParseContext, inside: string): string {
  return delimiters.open + inside + delimiters.close;
}
