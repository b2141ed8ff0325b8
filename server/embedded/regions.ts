import type { Span } from "../../engine/text/span";

/** A stretch of a page that is not HTML. */
export interface Region {
  /** `other` is a comment, or a script or style element of some other type. */
  readonly language: "css" | "javascript" | "other";
  readonly span: Span;
  readonly isAttribute: boolean;
}

const JAVASCRIPT_TYPE = /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i;
const CSS_TYPE = /^\s*(|text\/css)\s*$/i;

/**
 * Finds the style and script regions of masked text. It runs after every edit, so it does without the HTML
 * service, which is slow to load.
 */
export function findRegions(html: string): Region[] {
  const regions: Region[] = [];
  const markup = /<(?:!--|([a-z][^\s/<>]*))/gi;
  for (let found; (found = markup.exec(html));) {
    const name = found[1]?.toLowerCase();
    const tag = name === undefined ? undefined : readAttributes(html, markup.lastIndex, regions);
    if (tag) markup.lastIndex = tag.end;
    if (tag && name !== "script" && name !== "style") continue;

    const start = markup.lastIndex;
    const closer = name === undefined ? /-->|$/g : name === "script" ? /<\/script|$/gi : /<\/style|$/gi;
    closer.lastIndex = start;
    const end = closer.exec(html)?.index ?? html.length;
    regions.push({ language: languageOf(name, tag?.type ?? ""), span: { start, end }, isAttribute: false });
    markup.lastIndex = end;
  }
  return regions;
}

/** An attribute with its value and quotes, or else the end of the tag. */
const ATTRIBUTE = /[\s/]*(?:([^\s/<>=]+|=)(?:\s*=\s*(?:"([^"]*)("?)|'([^']*)('?)|([^\s>]*)))?|>|)/y;

/** Reads to the end of a start tag, and adds the regions in its attributes. */
function readAttributes(html: string, from: number, regions: Region[]): { end: number; type: string } {
  if (html[from] === ">") return { end: from + 1, type: "" };
  let type = "";
  ATTRIBUTE.lastIndex = from;
  for (let found = ATTRIBUTE.exec(html); found?.[1] !== undefined; found = ATTRIBUTE.exec(html)) {
    const name = found[1].toLowerCase();
    const quoted = found[2] ?? found[4];
    if (name === "type") type = quoted ?? found[6] ?? "";
    const language = name === "style" ? "css" : name.startsWith("on") ? "javascript" : undefined;
    if (!language || quoted === undefined) continue;
    const end = ATTRIBUTE.lastIndex - (found[3] ?? found[5] ?? "").length;
    regions.push({ language, span: { start: end - quoted.length, end }, isAttribute: true });
  }
  return { end: ATTRIBUTE.lastIndex, type };
}

function languageOf(element: string | undefined, type: string): Region["language"] {
  if (element === "script" && JAVASCRIPT_TYPE.test(type)) return "javascript";
  return element === "style" && CSS_TYPE.test(type) ? "css" : "other";
}
