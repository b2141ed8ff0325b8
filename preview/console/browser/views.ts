import type { Colours, TextLine } from "../../../engine/console/formats/text-line";
import { element, icon } from "../../widgets/browser/element";
import type { View, ViewRequest } from "../protocol";
import { colouredSource } from "./coloured-source";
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
  const remark = view.remark ? [note(view.remark)] : [];
  switch (view.kind) {
    case "note":
      return remark;
    case "source":
      return [colouredSource(view.text, view.format), ...remark];
    case "lines":
      return [element("div", { class: "lines" }, ...view.lines.map(textLine)), ...remark];
    case "table":
      return [sortableTable(view, order ?? undefined, (chosen) => sort(chosen ?? null)), ...remark];
  }
}

const ROLE_ICONS: Partial<Record<string, string>> = { info: "info", error: "error", file: "file" };

/** A script does not know the theme. Unless it chose both colours, its text is made light or dark enough to read. */
function inkOf({ color, background }: Colours): string {
  if (background) return color ?? `oklch(from ${background} clamp(0, (0.6 - l) * 1000, 1) 0 0)`;
  return color ? `oklch(from ${color} clamp(var(--darkest), l, var(--lightest)) c h / 1)` : "";
}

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
  content.style.backgroundColor = colours.background ?? "";
  content.style.color = inkOf(colours);
  return line;
}
