import { FORMATS } from "../../engine/console/formats/names";
import type { TextLine } from "../../engine/console/formats/text";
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
  view: oneOf(...FORMATS, "outline", "table"),
  /** For the table. */
  order: orNull(fields({ column: whole, descending: flag })),
  /** For the outline: whose children, and from which. Null asks for the root. */
  page: orNull(fields({ handle: whole, start: whole })),
});
export type ViewRequest = Checked<typeof viewRequest>;

/** As much of a result as a pane should draw. `isCut` says that there is more, which copying and saving give. */
export type View =
  | { readonly kind: "lines"; readonly lines: readonly TextLine[]; readonly isCut: boolean }
  | { readonly kind: "source"; readonly text: string; readonly isCut: boolean }
  | {
      readonly kind: "table";
      readonly columns: readonly string[];
      readonly rows: readonly (readonly { readonly text: string; readonly isNumber: boolean }[])[];
      readonly isCut: boolean;
    }
  | { readonly kind: "nodes"; readonly nodes: readonly ValueNode[] }
  | { readonly kind: "note"; readonly text: string };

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
