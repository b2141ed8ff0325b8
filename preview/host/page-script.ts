import { withReferences } from "../../engine/text/character-references";
import type { PageSetup } from "../protocol/page-messages";
import { ROUTES } from "../render/addresses";

/** The tag that the host adds to each page. It holds no line break, so the page's line numbers stay true. */
export function pageScript(root: string, setup: PageSetup): string {
  const source = quoted(`${root}/${ROUTES.own}/page.js`);
  return `<script src=${source} data-setup=${quoted(JSON.stringify(setup))}></script>`;
}

function quoted(text: string): string {
  return `"${withReferences(text, /[&"]/g)}"`;
}
