import type { TextLine } from "../../../engine/console/formats/text";
import { element, icon } from "../../widgets/browser/element";
import type { View, ViewRequest } from "../protocol";
import { sortableTable } from "./sortable-table";

type Order = ViewRequest["order"];

export function note(text: string): HTMLElement {
  return element("p", { class: "note" }, text);
}

/** Every view but the outline, which fetches its own rows. */
export function drawView(
  view: Exclude<View, { kind: "nodes" }>,
  order: Order,
  sort: (order: Order) => void,
): HTMLElement[] {
  if (view.kind === "note") return [note(view.text)];
  const more = view.isCut ? [note("There is more. Copy or save it to get the whole result.")] : [];
  if (view.kind === "source") return [element("pre", { class: "source" }, view.text), ...more];
  if (view.kind === "lines")
    return [element("div", { class: "lines" }, ...view.lines.map(textLine)), ...more];
  return [sortableTable(view, order ?? undefined, (chosen) => sort(chosen ?? null)), ...more];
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
