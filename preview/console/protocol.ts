import { type Format, FORMATS } from "../../engine/console/formats/names";
import type { TextLine } from "../../engine/console/formats/text-line";
import type { LogRow } from "../inspection/log-row";
import type { SourceLink } from "../inspection/source-link";
import type { ValueNode } from "../inspection/value-node";
import type { Failure } from "../protocol/failure";
import { type Checked, fields, flag, messages, oneOf, orNull, text, whole } from "../protocol/shape";

/** How a run ended. */
export interface RunReport {
  readonly scenario?: string;
  readonly ms: number;
  readonly failure?: Failure;
  /** Its `kosmicName`. */
  readonly name?: string;
  /** Whether it holds a `kosmicError`. */
  readonly hasErrors?: boolean;
  /** The paths of the files that it offers. */
  readonly files: readonly string[];
  readonly log: readonly LogRow[];
}

/** One line of the history. */
export interface RunEntry {
  readonly id: number;
  /** The start of the script. */
  readonly title: string;
  readonly link: SourceLink;
  /** Absent while it runs. */
  readonly report?: RunReport;
}

const viewRequest = fields({
  run: whole,
  view: oneOf(...FORMATS),
  /** For the table. */
  order: orNull(fields({ column: whole, descending: flag })),
  /** For the outline: whose children, and from which. Null asks for the root. */
  page: orNull(fields({ handle: whole, start: whole })),
});
export type ViewRequest = Checked<typeof viewRequest>;

/** As much of a result as a pane should draw. The remark says so if there is more. */
export type View = { readonly remark?: string } & (
  | { readonly kind: "lines"; readonly lines: readonly TextLine[] }
  | { readonly kind: "source"; readonly format: Format; readonly text: string }
  | {
      readonly kind: "table";
      readonly columns: readonly string[];
      readonly rows: readonly (readonly { readonly text: string; readonly isNumber: boolean }[])[];
    }
  | { readonly kind: "nodes"; readonly nodes: readonly ValueNode[] }
  | { readonly kind: "note" }
);

export const fromPane = messages({
  ready: {},
  ask: { question: whole, request: viewRequest },
  copy: { request: viewRequest },
  save: { request: viewRequest },
  saveFile: { run: whole, index: whole },
  reveal: {
    run: whole,
    link: fields({ path: text, line: whole, character: whole, endLine: whole, endCharacter: whole }),
  },
  stop: {},
});
export type FromPane = Checked<typeof fromPane>;

export type ToPane =
  | { readonly kind: "history"; readonly runs: readonly RunEntry[] }
  | { readonly kind: "answer"; readonly question: number; readonly view: View };
