import type { LogRow } from "../inspection/log-row";
import type { ValueNode } from "../inspection/value-node";
import type { Progress } from "../supervision/calls";
import { isFromPage, type ToPage } from "./page-messages";
import { type Checked, fields, flag, listOf, messages, text, whole } from "./shape";

const argument = fields({ name: text, value: text });
export type Argument = Checked<typeof argument>;

export interface RecordChoice {
  readonly id: number;
  readonly label: string;
}

export interface ReportState {
  readonly actions: readonly string[];
  readonly scenarios: readonly string[];
  readonly scenario: string;
  /** Set for a print layout. */
  readonly layout?: { readonly entity: string; readonly picked: readonly number[] };
  /** Absent where there is no editor to follow. */
  readonly locked?: boolean;
}

export interface DataChanges {
  readonly count: number;
  /** A row for each request that wrote. */
  readonly rows: readonly LogRow[];
}

export interface Inspection {
  readonly run: number;
  readonly variables: readonly ValueNode[];
  readonly scripts: readonly ValueNode[];
}

export type ToPanel =
  | ToPage
  | { readonly kind: "report"; readonly report: ReportState }
  | { readonly kind: "navigate"; readonly url: string }
  | { readonly kind: "address"; readonly action: string; readonly arguments: readonly Argument[] }
  | { readonly kind: "progress"; readonly progress: Progress | null }
  | { readonly kind: "inspection"; readonly inspection: Inspection }
  | { readonly kind: "log"; readonly rows: readonly LogRow[] }
  | { readonly kind: "changes"; readonly changes: DataChanges }
  | { readonly kind: "children"; readonly question: number; readonly nodes: readonly ValueNode[] }
  | {
      readonly kind: "records";
      readonly search: string;
      readonly records: readonly RecordChoice[];
      readonly total: number;
    };

const sourceLink = fields({ path: text, line: whole, character: whole, endLine: whole, endCharacter: whole });

export const isFromPanel = messages({
  ready: {},
  page: { message: isFromPage },
  /** Opens an action with arguments that work. */
  chooseAction: { action: text },
  open: { action: text, arguments: listOf(argument) },
  chooseScenario: { scenario: text },
  resetData: {},
  findRecords: { search: text },
  pickRecords: { ids: listOf(whole) },
  expand: { question: whole, run: whole, handle: whole, start: whole },
  reveal: { link: sourceLink },
  lock: { locked: flag },
  viewHtml: {},
  openInBrowser: {},
});
export type FromPanel = Checked<typeof isFromPanel>;

/** What an editor keeps for a panel while its window is shut. */
export const isSavedPanel = fields({ folder: text, action: text, locked: flag });
export interface SavePanel {
  readonly kind: "save";
  readonly saved: Checked<typeof isSavedPanel>;
}
