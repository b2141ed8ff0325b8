import type { LogRow } from "../../inspection/log-row";
import { counted, element, icon } from "./element";
import type { TreeRow } from "./tree-view";

const ICONS: Record<LogRow["kind"], string> = {
  request: "arrow-swap",
  query: "database",
  write: "edit",
  log: "output",
  console: "terminal",
  warning: "warning",
  error: "error",
};

/** Rows of a `TreeView` for an event log. */
export function logRows(rows: readonly LogRow[]): TreeRow[] {
  return rows.map((row, index) => {
    const { children } = row;
    return {
      key: `${index} ${row.kind}`,
      cells: cellsOf(row),
      link: row.link,
      children: children?.length ? (): Promise<TreeRow[]> => Promise.resolve(logRows(children)) : undefined,
    };
  });
}

function cellsOf({ kind, text, detail, count, records, ms }: LogRow): HTMLElement[] {
  const figures = [records !== undefined && counted(records, "row"), ms !== undefined && duration(ms)];
  return [
    element("span", { class: `kind ${kind}`, role: "img", "aria-label": kind }, icon(ICONS[kind])),
    ...(count ? [element("span", { class: "badge", title: counted(count, "time") }, `×${count}`)] : []),
    element(
      "span",
      { class: `main ${kind}`, title: detail ? `${text}\n${detail}` : text },
      element("bdi", {}, text),
      detail && element("bdi", { class: "detail" }, detail),
    ),
    element("span", { class: "aside" }, figures.filter(Boolean).join(" · ")),
  ];
}

function duration(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}
