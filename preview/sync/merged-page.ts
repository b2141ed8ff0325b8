import { type DefaultTreeAdapterTypes as Tree, parse, parseFragment } from "parse5";
import { type Position, SourceFile } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";
import { BODY, type PageParts, type PagePoint, STAMP, type TextStretch } from "../protocol/page-messages";

/** Past this many characters a page is served without stamps, since parsing it would hold up each edit. */
const PARSED_LENGTH = 2_000_000;

/** Nothing in these is drawn as it is written, and the page script cannot see into a template. */
const UNDRAWN = new Set(["script", "style", "template", "noscript"]);

interface Part extends Span {
  /** The element that holds it, unless that is the body. */
  readonly parent?: Part;
  /** For a text: its stamped element, and its number among that element's texts. */
  readonly text?: { readonly element: number; readonly node: number; readonly value: string };
}

/** A page as a browser will parse it. It maps between offsets in the page's text and parts of the document. */
export class MergedPage {
  /** Where a script can go without changing how the rest is parsed. */
  readonly scriptOffset: number;
  /** The body's elements and texts, by where they start. */
  private readonly parts: Part[];
  private readonly lines: SourceFile;

  constructor(readonly html: string) {
    const document = parse(html.slice(0, PARSED_LENGTH), { sourceCodeLocationInfo: true });
    const [root] = elementsIn(document);
    const [head, body] = elementsIn(root);
    const doctype = document.childNodes.find(({ nodeName }) => nodeName === "#documentType");
    const opening = (root?.sourceCodeLocation?.startTag ?? doctype?.sourceCodeLocation)?.endOffset ?? 0;
    // With no <head> tag the script starts the head, which would keep white space that is otherwise dropped.
    const blank = /^[\t\n\f\r ]*/.exec(html.slice(opening))?.[0] ?? "";
    this.scriptOffset = head?.sourceCodeLocation?.startTag?.endOffset ?? opening + blank.length;
    this.parts = body ? partsOf(body) : [];
    this.lines = new SourceFile("", html);
  }

  /** The page in two halves, to go either side of the script, with each element stamped with its offset. */
  stamped(): [before: string, after: string] {
    const { html, scriptOffset } = this;
    let after = "";
    let copied = scriptOffset;
    for (const { at, text } of this.stampsOf(this.parts)) {
      after += html.slice(copied, at) + text;
      copied = at;
    }
    return [html.slice(0, scriptOffset), after + html.slice(copied)];
  }

  /** The offset of a place as a browser counts it, with the script and the stamps in the page. */
  offsetOfServed({ line, character }: Position, script: string): number {
    const { start, end } = this.lines.lineSpan(line);
    const stamps = this.stampsOf(this.parts.slice(this.indexFrom(start), this.indexFrom(end)));
    let offset = start + character;
    for (const { at, text } of [{ at: this.scriptOffset, text: script }, ...stamps]) {
      if (start <= at && at < offset) offset = Math.max(at, offset - text.length);
    }
    return Math.min(offset, end);
  }

  /** What these stretches of the text became. One that became nothing to see stands for the element around it. */
  partsMadeBy(spans: readonly Span[]): PageParts {
    const elements = new Set<number>();
    const texts: TextStretch[] = [];
    for (const span of spans) {
      const inside = this.outermostIn(span);
      const stretches = inside.flatMap((part) => this.stretchOf(part, span) ?? []);
      const made = inside.filter((part) => !part.text);
      const around = made.length + stretches.length === 0 ? this.elementAround(span.start) : undefined;
      for (const { start } of around ? [around] : made) elements.add(start);
      texts.push(...stretches);
    }
    return { elements: [...elements], texts };
  }

  /** Undefined for the body itself, which may have no tag. */
  offsetOf({ element, text }: PagePoint): number | undefined {
    const part =
      text && this.parts.find((each) => each.text?.element === element && each.text.node === text.node);
    if (!part) return element === BODY ? undefined : element;
    // The last offset that has no more than the wanted number of characters before it.
    let [low, high] = [part.start, part.end - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.charactersBefore(part, middle) <= text.offset) low = middle;
      else high = middle - 1;
    }
    return referenceStart(this.html, low);
  }

  private *stampsOf(parts: readonly Part[]): Generator<{ readonly at: number; readonly text: string }> {
    const tagName = /<[^\t\n\f\r />]*/y;
    let at = this.scriptOffset;
    for (const { start, text } of parts) {
      tagName.lastIndex = start;
      if (text || start < at || !tagName.test(this.html)) continue;
      at = tagName.lastIndex;
      yield { at, text: ` ${STAMP}="${start}"` };
    }
  }

  private outermostIn({ start, end }: Span): Part[] {
    const first = this.indexFrom(start);
    const begun = this.parts[first - 1];
    const inside = this.parts.slice(first, this.indexFrom(end));
    const outermost = inside.filter(({ parent }) => !parent || parent.start < start);
    return begun?.text && begun.end > start ? [begun, ...outermost] : outermost;
  }

  private elementAround(offset: number): Part | undefined {
    let part = this.parts[this.indexFrom(offset + 1) - 1];
    while (part && (part.text || part.end <= offset)) part = part.parent;
    return part;
  }

  private stretchOf(part: Part, span: Span): TextStretch | undefined {
    if (!part.text) return undefined;
    const { element, node, value } = part.text;
    const start = this.charactersBefore(part, Math.max(span.start, part.start));
    const end = this.charactersBefore(part, Math.min(span.end, part.end));
    return value.slice(start, end).trim() === "" ? undefined : { element, node, start, end };
  }

  /** Counted back from the text's end, since a parser may drop white space from its start. */
  private charactersBefore(part: Part, offset: number): number {
    const rest = this.html.slice(Math.max(part.start, referenceStart(this.html, offset)), part.end);
    return Math.max(0, (part.text?.value.length ?? 0) - decodedLength(rest));
  }

  /** The index of the first part that starts at `offset` or later. */
  private indexFrom(offset: number): number {
    let [low, high] = [0, this.parts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.parts[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function elementsIn(parent: Tree.ParentNode | undefined): Tree.Element[] {
  return (parent?.childNodes ?? []).filter((node) => "tagName" in node);
}

/** With a list of its own, since a page may nest deeper than the stack does. */
function partsOf(body: Tree.Element): Part[] {
  const parts: Part[] = [];
  const waiting: { node: Tree.Element; parent?: Part; stamp?: number }[] = [{ node: body, stamp: BODY }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { parent, stamp } = next;
    let texts = 0;
    for (const node of next.node.childNodes) {
      const location = node.sourceCodeLocation;
      const part = location ? { start: location.startOffset, end: location.endOffset, parent } : undefined;
      if ("value" in node && part && stamp !== undefined) {
        parts.push({ ...part, text: { element: stamp, node: texts++, value: node.value } });
      } else if ("tagName" in node && !UNDRAWN.has(node.tagName)) {
        // An element that the parser supplied, such as a <tbody>, has no tag to stamp.
        if (part) parts.push(part);
        waiting.push({ node, parent: part ?? parent, stamp: part?.start });
      }
    }
  }
  return parts.sort((a, b) => a.start - b.start);
}

/** `offset`, or where the character reference begins that it falls inside. */
function referenceStart(html: string, offset: number): number {
  const begun = /&#?\w*$/.exec(html.slice(Math.max(0, offset - 32), offset))?.[0] ?? "";
  return /^#?\w*;/.test(html.slice(offset, offset + 32)) ? offset - begun.length : offset;
}

function decodedLength(text: string): number {
  if (!/[&\r]/.test(text)) return text.length;
  return parseFragment(text).childNodes.reduce(
    (sum, node) => sum + ("value" in node ? node.value.length : 0),
    0,
  );
}
