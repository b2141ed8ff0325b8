import { parse, type DefaultTreeAdapterTypes as Html } from "parse5";
import type { Span } from "../../engine/text/span";
import type { Argument } from "../../preview/protocol/panel-messages";
import { addressOf, routeOf, ROUTES } from "../../preview/render/addresses";

/** A URL in a merged page that starts with `baseURL`, `resources` or `framework`. */
export interface PageLink {
  readonly kind: "action" | "resource" | "framework";
  /** The action's name or the file's path. */
  readonly name: string;
  readonly arguments: readonly Argument[];
  /** From `#` on. */
  readonly fragment: string;
  /** In the merged page: the whole attribute if there is one, else the URL. */
  readonly span: Span;
  readonly attribute?: string;
  /** What the page does with it. A script or a form may yet add to an `uncertain` one. */
  readonly use: "navigates" | "script" | "style" | "embeds" | "uncertain";
}

/** How the engine's `DEFAULT_URLS` start. JSON may escape the slashes. */
export const URL_START = /dlreport:\\?\/\\?\//;

const QUOTED_URL = new RegExp(
  String.raw`(?<=(["'\x60]))${URL_START.source}(?:(?!\1)[^\n<])*|(?<=\()${URL_START.source}[^)\s]*`,
  "g",
);
const ROOT = "http://report.invalid";
const KINDS = new Map<string, PageLink["kind"]>([
  [ROUTES.actions, "action"],
  [ROUTES.resources, "resource"],
  [ROUTES.framework, "framework"],
]);

/** In the order of the page. URLs in comments, and those that a script is still building, are left out. */
export function linksIn(html: string): PageLink[] {
  if (!URL_START.test(html)) return [];
  const links = new Map<number, PageLink>();
  const taken = new Uint8Array(html.length);
  for (const node of nodesOf(parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }))) {
    const location = node.sourceCodeLocation;
    if (node.nodeName === "#comment" && location) taken.fill(1, location.startOffset, location.endOffset);
    for (const link of "attrs" in node ? attributeLinks(node) : []) {
      links.set(link.span.start, link);
      taken.fill(1, link.span.start, link.span.end);
    }
  }
  for (const { 0: text, index: start } of html.matchAll(QUOTED_URL)) {
    const end = start + text.length;
    const isUnfinished = /[=?&/]$|\$\{/.test(text) || /^.\s*\+/.test(html.slice(end, end + 80));
    const target =
      taken[start] || isUnfinished
        ? undefined
        : targetOf(text.replaceAll("\\/", "/").replaceAll("&amp;", "&"));
    const isStyle = /(url\(\s*["']?|@import\s+["'])$/i.test(html.slice(Math.max(0, start - 12), start));
    if (target) links.set(start, { ...target, span: { start, end }, use: isStyle ? "embeds" : "uncertain" });
  }
  return [...links.values()].sort((a, b) => a.span.start - b.span.start);
}

function* nodesOf(document: Html.Document): Generator<Html.Node> {
  const waiting: Html.Node[] = [document];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if ("content" in node) waiting.push(node.content);
    if ("childNodes" in node) for (const child of node.childNodes) waiting.push(child);
  }
}

function attributeLinks({ tagName, attrs, sourceCodeLocation }: Html.Element): PageLink[] {
  return attrs.flatMap(({ name, prefix, value }) => {
    const attribute = prefix ? `${prefix}:${name}` : name;
    const location = sourceCodeLocation?.attrs?.[attribute];
    const target = name === "srcset" ? undefined : targetOf(value.trim());
    if (!location || !target) return [];
    const span = { start: location.startOffset, end: location.endOffset };
    return { ...target, span, attribute, use: useOf(tagName, name) };
  });
}

function useOf(element: string, attribute: string): PageLink["use"] {
  if (attribute === "href")
    return /^(a|area)$/.test(element) ? "navigates" : element === "link" ? "style" : "embeds";
  if (attribute === "src" && element === "script") return "script";
  return ["src", "poster", "data", "background"].includes(attribute) ? "embeds" : "uncertain";
}

function targetOf(text: string): Pick<PageLink, "kind" | "name" | "arguments" | "fragment"> | undefined {
  if (text.search(URL_START) !== 0) return undefined;
  // Read as the preview's host reads it, so that the two never disagree on an argument.
  const url = new URL(text.replace(URL_START, `${ROOT}/`));
  const { route = "", name = "" } = routeOf(url, ROOT) ?? {};
  const kind = KINDS.get(route);
  if (!kind || name === "") return undefined;
  return { kind, name, arguments: addressOf(url, ROOT)?.arguments ?? [], fragment: url.hash };
}
