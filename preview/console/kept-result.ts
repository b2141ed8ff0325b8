import { cellText, ResultTable, tabbedText } from "../../engine/console/formats/table";
import { type TextLine, textLines } from "../../engine/console/formats/text";
import { formatStructure, type ScriptResult } from "../../engine/console/result";
import { isScalar, type Structure } from "../../engine/console/structure";
import { CONSOLE_LIBRARY } from "../../engine/console/library";
import { Runtime } from "../../engine/fscript/runtime";
import { box, FSDate } from "../../engine/fscript/values";
import type { ValueNode } from "../inspection/value-node";
import { ValueTree } from "../inspection/value-tree";
import type { View, ViewRequest } from "./protocol";

const MOST_LINES = 2000;
const MOST_ROWS = 500;
const MOST_COLUMNS = 100;
const LONGEST_CELL = 200;
const LONGEST_TEXT = 200_000;

/** A result in the history. Each view of it is made when it is asked for. */
export class KeptResult {
  private readonly structure: Structure;
  private outline: { readonly tree: ValueTree; readonly root: ValueNode };

  constructor(
    result: ScriptResult,
    private readonly printed: string,
    runtime: Runtime,
  ) {
    const tree = new ValueTree(runtime);
    this.structure = result.structure;
    this.outline = { tree, root: tree.node("result", result.value) };
  }

  /** The next run changes the database, so the outline lets go of its records and shows what they held. */
  detach(): void {
    const tree = new ValueTree(new Runtime({ library: CONSOLE_LIBRARY }));
    const node = (name: string, structure: Structure): ValueNode => {
      if (structure instanceof Date)
        return tree.node(name, FSDate.fromEpochMilliseconds(structure.getTime()));
      if (isScalar(structure)) return tree.node(name, box(structure));
      const entries = [...structure.entries()];
      return tree.group(name, `(${entries.length})`, entries, ([key, item]) => node(String(key), item));
    };
    this.outline = { tree, root: node("result", this.structure) };
  }

  view(request: ViewRequest): View {
    const { view, page, order } = request;
    if (view === "outline") {
      return {
        kind: "nodes",
        nodes: page ? this.outline.tree.children(page.handle, page.start) : [this.outline.root],
      };
    }
    if (view === "table") return this.table(order);
    if (view === "text") return this.lines();
    const text = this.text(request) ?? "";
    return { kind: "source", text: text.slice(0, LONGEST_TEXT), isCut: text.length > LONGEST_TEXT };
  }

  /** The whole of a view, to copy or save. */
  text({ view, order }: ViewRequest): string | undefined {
    if (view === "print") return `${this.printed}\n`;
    if (view !== "table") return formatStructure(this.structure, view === "outline" ? "text" : view);
    const table = ResultTable.of(this.structure);
    return table && `${tabbedText(table.columns, table.rows(order ?? undefined))}\n`;
  }

  private lines(): View {
    if (this.structure === null)
      return { kind: "note", text: this.printed || "The script answered no value." };
    const lines: TextLine[] = [];
    let room = LONGEST_TEXT;
    for (const line of textLines(this.structure)) {
      if (lines.length === MOST_LINES || room < 0) return { kind: "lines", lines, isCut: true };
      lines.push({ ...line, text: line.text.slice(0, room) });
      room -= line.text.length;
    }
    return lines.length > 0
      ? { kind: "lines", lines, isCut: room < 0 }
      : { kind: "note", text: this.printed };
  }

  private table(order: ViewRequest["order"]): View {
    const table = ResultTable.of(this.structure);
    if (!table) return { kind: "note", text: "Only a list of records or dictionaries makes a table." };
    const cell = (item: Structure): { text: string; isNumber: boolean } => ({
      text: cellText(item).slice(0, LONGEST_CELL),
      isNumber: typeof item === "number",
    });
    return {
      kind: "table",
      columns: table.columns.slice(0, MOST_COLUMNS),
      rows: Array.from(table.rows(order ?? undefined, MOST_ROWS), (row) =>
        row.slice(0, MOST_COLUMNS).map(cell),
      ),
      isCut: table.rowCount > MOST_ROWS || table.columns.length > MOST_COLUMNS,
    };
  }
}
