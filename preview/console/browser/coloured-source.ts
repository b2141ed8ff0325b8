import type { Format } from "../../../engine/console/formats/names";
import { element } from "../../widgets/browser/element";

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"`;
const LITERAL = String.raw`-?\d[\d.e+-]*|true|false|null`;
const MARKUP = /(?<aside><[?!][^>]*>)|(?<key><[^>]*>)/g;

/** Each group names a class. They need to know only what our own writers write. */
const PATTERNS: Partial<Record<Format, RegExp>> = {
  json: new RegExp(`(?<key>${QUOTED}(?=:))|(?<text>${QUOTED})|(?<number>${LITERAL})`, "g"),
  yaml: new RegExp(
    String.raw`(?<plain>^(?: |- )+)|(?<key>(?:${QUOTED}|[^\s":][^\n:]*)(?=:( |$)))|(?<number>(?:${LITERAL})$)|(?<text>[^\s:].*)`,
    "gm",
  ),
  plist: MARKUP,
  xml: MARKUP,
};

/** A result's text in the colours of the editor's own views of values. */
export function colouredSource(text: string, format: Format): HTMLElement {
  const source = element("pre", { class: "source" });
  const pattern = PATTERNS[format];
  let at = 0;
  for (const { 0: token, index, groups = {} } of pattern ? text.matchAll(pattern) : []) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    source.append(text.slice(at, index), element("span", { class: kind }, token));
    at = index + token.length;
  }
  source.append(text.slice(at));
  return source;
}
