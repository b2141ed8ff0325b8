import { cellText, ResultTable, tableText } from "../../engine/console/formats/table";
import { textLines } from "../../engine/console/formats/text";
import type { TextLine } from "../../engine/console/formats/text-line";
import { formatStructure, type ScriptResult } from "../../engine/console/result";
import type { Structure } from "../../engine/console/structure";
import type { Runtime } from "../../engine/fscript/runtime";
import { type Value, VOID_OBJECT } from "../../engine/fscript/values";
import type { View, ViewRequest } from "./protocol";
import { detachedOutline, liveOutline, type ResultOutline } from "./result-outline";

const MOST_LINES = 2000;
const MOST_ROWS = 500;
const MOST_COLUMNS = 100;
const LONGEST_CELL = 200;
const LONGEST_TEXT = 200_000;

const CUT = "There is more. Copy or save it to get the whole result.";
const NO_TABLE = "Only a list of records or dictionaries makes a table.";
const NO_VALUE = "The script ran. Its last statement has no value.";

/** A result in the history. Each view of it is made when it is asked for. */
export class KeptResult {
  private readonly structure: Structure;
  private readonly isVoid: boolean;
  private outline: ResultOutline;

  constructor(
    result: ScriptResult,
    private readonly printed: string,
    variables: ReadonlyMap<string, Value>,
    runtime: Runtime,
  ) {
    this.structure = result.structure;
    this.isVoid = result.value === VOID_OBJECT;
    this.outline = liveOutline(result.value, variables, runtime);
  }

  /** Call it before the next run changes the database. */
  detach(): void {
    this.outline = detachedOutline(this.outline, this.structure);
  }

  view(request: ViewRequest): View {
    const { view, page, order } = request;
    const { tree, result, variables } = this.outline;
    if (page) return { kind: "nodes", nodes: tree.children(page.handle, page.start) };
    // A page's script mostly ends by publishing something, and then its variables are all there is to see.
    if (this.isVoid) {
      if (variables.length === 0) return { kind: "note", remark: NO_VALUE };
      return { kind: "nodes", nodes: variables, remark: `${NO_VALUE} These are its variables.` };
    }
    if (view === "outline") return { kind: "nodes", nodes: [result, ...variables] };
    if (view === "table") return this.table(order);
    if (view === "text") return this.lines();
    const text = this.text(request);
    const remark = text.length > LONGEST_TEXT ? CUT : undefined;
    return { kind: "source", format: view, text: text.slice(0, LONGEST_TEXT), remark };
  }

  /** The whole of a view, to copy or save. */
  text({ view, order }: ViewRequest): string {
    if (view === "print") return `${this.printed}\n`;
    if (view === "table") return `${tableText(this.structure, order ?? undefined)}\n`;
    return formatStructure(this.structure, view);
  }

  private lines(): View {
    const lines: TextLine[] = [];
    let room = LONGEST_TEXT;
    for (const line of textLines(this.structure)) {
      if (lines.length === MOST_LINES || room < 0) return { kind: "lines", lines, remark: CUT };
      lines.push({ ...line, text: line.text.slice(0, room) });
      room -= line.text.length;
    }
    // Nil, an empty text and an empty list would all be a blank pane.
    if (lines.every(({ key, text }) => key === undefined && text === "")) {
      return { kind: "note", remark: this.printed.slice(0, LONGEST_CELL) };
    }
    return { kind: "lines", lines, remark: room < 0 ? CUT : undefined };
  }

  private table(order: ViewRequest["order"]): View {
    const table = ResultTable.of(this.structure);
    if (!table) {
      const lines = this.lines();
      return { ...lines, remark: lines.remark ?? NO_TABLE };
    }
    const cell = (item: Structure): { text: string; isNumber: boolean } => ({
      text: cellText(item).slice(0, LONGEST_CELL),
      isNumber: typeof item === "number",
    });
    return {
      kind: "table",
      columns: table.columns.slice(0, MOST_COLUMNS),
      rows: table.rows(order ?? undefined, MOST_ROWS).map((row) => row.slice(0, MOST_COLUMNS).map(cell)),
      remark: table.rowCount > MOST_ROWS || table.columns.length > MOST_COLUMNS ? CUT : undefined,
    };
  }
}
