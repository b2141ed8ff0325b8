import { button, element, icon } from "../../widgets/browser/element";
import "./sortable-table.css";

export interface Cell {
  readonly text: string;
  readonly isNumber: boolean;
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface Order {
  readonly column: number;
  readonly descending: boolean;
}

/**
 * Draws rows that are already in `order`. A click on a heading asks `sort` for the next one: ascending,
 * descending, then none. The caller sorts, since it may hold more rows than are drawn.
 */
export function sortableTable(
  { columns, rows }: Table,
  order: Order | undefined,
  sort: (order: Order | undefined) => void,
): HTMLElement {
  const headings = columns.map((name, column) => {
    const direction = order?.column === column && (order.descending ? "descending" : "ascending");
    const next = direction === "descending" ? undefined : { column, descending: direction === "ascending" };
    const arrow = direction && icon(direction === "ascending" ? "arrow-up" : "arrow-down");
    const holdsNumbers = rows.some((row) => row[column]?.isNumber);
    return element(
      "th",
      { scope: "col", "aria-sort": direction, class: holdsNumbers && "number" },
      button({}, () => sort(next), element("bdi", {}, name), arrow),
    );
  });
  const cell = ({ text, isNumber }: Cell): HTMLElement =>
    element("td", { class: isNumber && "number", title: text }, element("bdi", {}, text));
  return element(
    "table",
    { class: "sortable" },
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...rows.map((cells) => element("tr", {}, ...cells.map(cell)))),
  );
}
