import type { ValueNode } from "../../inspection/value-node";
import { element } from "./element";
import type { TreeRow } from "./tree-view";

/** Gives a page of a node's children, from `start`. */
export type FetchChildren = (handle: number, start: number) => Promise<readonly ValueNode[]>;

/** Rows of a `TreeView` for values, which fetch their children when opened. */
export function valueRows(nodes: readonly ValueNode[], fetchChildren: FetchChildren): TreeRow[] {
  return nodes.map(({ name, summary, type, kind, handle, childCount, link }) => ({
    key: name,
    cells: [
      element("span", { class: "name" }, name),
      element("bdi", { class: `main value ${kind}`, title: summary }, summary),
      element("span", { class: "aside" }, type),
    ],
    link,
    children:
      handle === undefined ? undefined : (): Promise<TreeRow[]> => page(handle, 0, childCount, fetchChildren),
  }));
}

async function page(handle: number, start: number, total: number, fetch: FetchChildren): Promise<TreeRow[]> {
  const nodes = await fetch(handle, start);
  const next = start + nodes.length;
  const rows = valueRows(nodes, fetch);
  if (nodes.length === 0 || next >= total) return rows;
  const label = element(
    "span",
    { class: "main more" },
    `Show more (${(total - next).toLocaleString("en")} left)`,
  );
  return [
    ...rows,
    { key: `more from ${next}`, cells: [label], more: () => page(handle, next, total, fetch) },
  ];
}
