import type { TextLine } from "../../../engine/console/formats/text";
import { button, element, icon } from "../../widgets/browser/element";
import type { View, ViewRequest } from "../protocol";

type Order = ViewRequest["order"];

export function note(text: string): HTMLElement {
  return element("p", { class: "note" }, text);
}

/** Every view but the outline, which fetches its own rows. */
export function drawView(view: Exclude<View, { kind: "nodes" }>, order: Order, sort: (order: Order) => void): HTMLElement[] {
  if (view.kind === "note") return [note(view.text)];
  const more = view.isCut ? [note("There is more. Copy or save it to get the whole result.")] : [];
  if (view.kind === "source") return [element("pre", { class: "source" }, view.text), ...more];
  if (view.kind === "lines") return [element("div", { class: "lines" }, ...view.lines.map(textLine)), ...more];
  return [table(view, order, sort), ...more];
}

const ROLE_ICONS: Partial<Record<string, string>> = { info: "info", error: "error", file: "file" };

function textLine({ depth, key, text, role = "data", colours, isStriped }: TextLine): HTMLElement {
  const symbol = ROLE_ICONS[role];
  const content = element("bdi", {}, text);
  const line = element(
    "div",
    { class: `line ${role}${isStriped ? " striped" : ""}` },
    symbol && icon(symbol),
    key !== undefined && element("bdi", { class: "key" }, `${key}:`),
    content,
  );
  line.style.setProperty("--depth", String(depth));
  content.style.color = colours.color ?? "";
  content.style.backgroundColor = colours.background ?? "";
  return line;
}

function table({ columns, rows }: View & { kind: "table" }, order: Order, sort: (order: Order) => void): HTMLElement {
  const headings = columns.map((name, column) => {
    const direction = order?.column === column && (order.descending ? "descending" : "ascending");
    const arrow = direction && icon(direction === "ascending" ? "arrow-up" : "arrow-down");
    const toggle = (): void => sort({ column, descending: direction === "ascending" });
    const holdsNumbers = rows.some((row) => row[column]?.isNumber);
    return element("th", { scope: "col", "aria-sort": direction, class: holdsNumbers && "number" }, button({}, toggle, name, arrow));
  });
  const body = rows.map((cells) =>
    element("tr", {}, ...cells.map(({ text, isNumber }) => element("td", { class: isNumber && "number", title: text }, element("bdi", {}, text)))),
  );
  return element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...body));
}
