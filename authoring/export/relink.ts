import { applyEdits, type Edit } from "../../engine/text/problem";
import type { Page, PlacedLink } from "../crawl/crawler";
import { URL_START } from "../crawl/page-links";
import { UTF_8_MARK } from "./assets";

const BARE_PREFIX = new RegExp(`${URL_START.source}(report|resources|framework)`, "g");

/**
 * A page with each link turned into the URL that `urlOf` gives, which must need no escaping. A link that
 * gets none leads nowhere. Prefixes that a script builds on become the folders beside the page.
 */
export function relink(page: Page, urlOf: (link: PlacedLink) => string | undefined): Uint8Array {
  const edits = page.links.map((link): Edit => {
    const { span, attribute, fragment } = link;
    const found = urlOf(link);
    const url = found === undefined ? undefined : found + fragment.replace(/['&()\\]/g, percentEncoded);
    if (attribute === undefined) return { span, text: url ?? "#" };
    return { span, text: url === undefined ? "" : `${attribute}="${url}"` };
  });
  const html = applyEdits(page.html, edits).replace(BARE_PREFIX, (_, name: string) =>
    name === "report" ? "#" : name,
  );
  return Buffer.from(UTF_8_MARK + html);
}

/** The prefixes that are left for a script to build addresses on, which no export can foresee. */
export function barePrefixes(page: Page): Set<string> {
  const rest = applyEdits(
    page.html,
    page.links.map(({ span }) => ({ span, text: "" })),
  );
  return new Set([...rest.replace(/<!--[^]*?-->/g, "").matchAll(BARE_PREFIX)].map((match) => match[1] ?? ""));
}

/** A relative URL that is safe between any quotes, or none. */
export function urlOfFile(name: string): string {
  return name
    .split("/")
    .map((part) => encodeURIComponent(part).replace(/['()]/g, percentEncoded))
    .join("/");
}

function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16)}`;
}
