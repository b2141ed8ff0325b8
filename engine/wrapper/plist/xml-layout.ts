import type { Problem } from "../../text/problem";
import { FILE_START, type Span } from "../../text/span";
import { malformed, NESTING_LIMIT, type Layout, type Spot } from "./layout";

const CONTAINERS = new Set(["plist", "dict", "array"]);
const LEAVES = new Set(["key", "string", "integer", "real", "date", "data", "true", "false"]);
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  ["<!DOCTYPE", ">"],
] as const;

export function xmlLayout(text: string): Layout {
  return new XmlScanner(text).scan();
}

class XmlScanner {
  private readonly open: Spot[] = [];
  private root: Spot | undefined;
  private problem: Problem | undefined;

  constructor(private readonly text: string) {}

  scan(): Layout {
    const { text } = this;
    for (let at = 0; at < text.length && this.open.length <= NESTING_LIMIT;) {
      at = text[at] === "<" ? this.markup(at) : this.characters(at);
    }
    const unclosed = this.open.at(-1);
    if (unclosed && this.open.length > NESTING_LIMIT) {
      this.fault(`Values are nested more than ${NESTING_LIMIT} deep.`, unclosed.span);
    }
    if (unclosed) this.fault(`<${unclosed.kind}> is never closed.`, unclosed.span);
    while (this.open.length > 0) this.close({ start: text.length, end: text.length });
    if (!this.root) this.fault("The file holds no property list.", FILE_START);
    return { root: this.root, problem: this.problem };
  }

  private fault(message: string, span: Span): void {
    this.problem ??= malformed(message, span);
  }

  private characters(start: number): number {
    const next = this.text.indexOf("<", start);
    const run = this.text.slice(start, next < 0 ? undefined : next);
    const stray = LEAVES.has(this.open.at(-1)?.kind ?? "")
      ? /&(?!(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});)(?:\w+;)?/.exec(run)
      : /\S+/.exec(run);
    if (stray) {
      const span = { start: start + stray.index, end: start + stray.index + stray[0].length };
      if (stray[0] === "&") this.fault('Write "&amp;" for "&" in XML.', span);
      else if (stray[0].startsWith("&"))
        this.fault(`XML has no entity ${stray[0]} Type the character itself.`, span);
      else this.fault("Text must stand inside an element such as <string>.", span);
    }
    return start + run.length;
  }

  private markup(start: number): number {
    const { text } = this;
    for (const [opener, closer] of SKIPPED) {
      if (!text.startsWith(opener, start)) continue;
      const found = text.indexOf(closer, start + opener.length);
      const end = found < 0 ? text.length : found + closer.length;
      if (found < 0)
        this.fault(`"${opener}" is never closed by "${closer}".`, { start, end: start + opener.length });
      if (opener === "<!DOCTYPE" && text.slice(start, end).includes("<!ENTITY")) {
        this.fault("A property list cannot declare entities of its own.", { start, end });
      }
      return end;
    }
    const tag = /<(\/?)([A-Za-z][\w:-]*)(?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>/y;
    tag.lastIndex = start;
    const [whole, closing, name = "", empty] = tag.exec(text) ?? [];
    if (whole === undefined) {
      this.fault('This tag is malformed. For a "<" in text, write "&lt;".', { start, end: start + 1 });
      return start + 1;
    }
    const span = { start, end: start + whole.length };
    if (closing) this.endTag(name, span);
    else this.startTag(name, span);
    if (empty && !closing) this.close({ start: span.end, end: span.end });
    return span.end;
  }

  private startTag(kind: string, span: Span): void {
    const leaf = this.open.at(-1);
    if (leaf && !CONTAINERS.has(leaf.kind)) {
      this.fault(`<${leaf.kind}> is never closed.`, leaf.span);
      this.close({ start: span.start, end: span.start });
    }
    const parent = this.open.at(-1);
    const spot: Spot = { kind, span, content: { start: span.end, end: span.end }, entries: [] };
    this.open.push(spot);
    if (!CONTAINERS.has(kind) && !LEAVES.has(kind))
      this.fault(`A property list has no <${kind}> element.`, span);
    if (!parent && (kind !== "plist" || this.root))
      this.fault("Everything must stand inside one <plist>.", span);
    if (parent?.kind === "dict") this.addToDictionary(parent, spot);
    else if (kind === "key") this.fault("A <key> must stand directly inside a <dict>.", span);
    else if (parent?.kind === "plist" && this.root) this.fault("<plist> holds only one value.", span);
    else if (kind !== "plist") this.root ??= spot;
  }

  private addToDictionary(dictionary: Spot, spot: Spot): void {
    const last = dictionary.entries.at(-1);
    if (spot.kind === "key") this.requireValue(dictionary);
    else if (last && !last.value) last.value = spot;
    else this.fault(`This <${spot.kind}> has no <key> before it.`, spot.span);
  }

  private requireValue(dictionary: Spot): void {
    const last = dictionary.entries.at(-1);
    if (last && !last.value) this.fault(`The key "${last.key.text}" has no value.`, last.key.span);
  }

  private endTag(name: string, span: Span): void {
    const innermost = this.open.at(-1);
    const depth = this.open.findLastIndex(({ kind }) => kind === name);
    if (!innermost) this.fault(`</${name}> closes nothing.`, span);
    else if (depth < 0) this.fault(`Expected </${innermost.kind}>, not </${name}>.`, span);
    else if (innermost.kind !== name) this.fault(`<${innermost.kind}> is never closed.`, innermost.span);
    const remaining = depth >= 0 ? depth : this.open.length - (LEAVES.has(innermost?.kind ?? "") ? 1 : 0);
    while (this.open.length > remaining) this.close(span);
  }

  private close(endTag: Span): void {
    const spot = this.open.pop();
    if (!spot) return;
    spot.content = { start: spot.content.start, end: endTag.start };
    spot.span = { start: spot.span.start, end: endTag.end };
    const content = (): string => unescapeXml(this.text.slice(spot.content.start, spot.content.end));
    if (spot.kind === "dict") this.requireValue(spot);
    if (spot.kind === "integer" && !/^[-+]?(\d+|0x[\da-f]+)$/i.test(content().trim())) {
      this.fault("<integer> must hold a whole number.", spot.span);
    }
    if (spot.kind === "key") {
      this.open
        .at(-1)
        ?.entries.push({ key: { text: content(), span: spot.content }, start: spot.span.start });
    }
  }
}

function unescapeXml(text: string): string {
  return text.replace(/^<!\[CDATA\[(.*)\]\]>$|&(#?\w+);/gs, (whole, raw?: string, entity: string = "") => {
    const code = entity.startsWith("#") ? Number(entity.replace("#", "0")) : NaN;
    return raw ?? (code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(entity) ?? whole));
  });
}
