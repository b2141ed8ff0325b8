import { getCSSLanguageService, type Stylesheet } from "vscode-css-languageservice";
import {
  type ColorInformation,
  type ColorPresentation,
  type ColorPresentationParams,
  type CompletionItem,
  type Diagnostic,
  DiagnosticSeverity,
  type Hover,
  type Position,
  type Range,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf } from "../ranges";
import { certainCss } from "./certain-css";
import type { MaskedPage } from "./masked-page";
import { tagsWithin } from "./masking";
import type { Region } from "./regions";

const service = getCSSLanguageService();
/** Reports are written for WebKit alone, and a rule may be empty only because its tags are blanked. */
const LINT = {
  vendorPrefix: "ignore",
  emptyRules: "ignore",
  unknownAtRules: "ignore",
  fontFaceProperties: "ignore",
};
/** Makes a rule of an attribute's declarations. */
const RULE_START = "_{";

/** A name cannot start `50%` or `1.5em`, and the parser would lose the declarations after it. */
function withNumbers(masked: string): string {
  return masked.replace(/(_{4,})(%|\.\d)?/g, (all, mask: string, after?: string) =>
    after ? "0".repeat(mask.length) + after : all,
  );
}

/** One region as a style sheet of its own. */
export class Sheet {
  readonly document: TextDocument;
  /** From the sheet's offsets to the page's. */
  private readonly shift: number;

  constructor(
    private readonly page: MaskedPage,
    private readonly region: Region,
    css = withNumbers(page.text.slice(region.span.start, region.span.end)),
  ) {
    this.document = TextDocument.create(
      "embedded.css",
      "css",
      0,
      region.isAttribute ? `${RULE_START}${css}}` : css,
    );
    this.shift = region.span.start - (region.isAttribute ? RULE_START.length : 0);
  }

  /** Without the other statements that tags take part in, which could throw the parser off the cursor's. */
  static around(page: MaskedPage, region: Region, cursor: number): Sheet {
    const css = certainCss(page.text, region.span, tagsWithin(page.tags, region.span), cursor);
    return new Sheet(page, region, css && withNumbers(css));
  }

  parse(): Stylesheet {
    return service.parseStylesheet(this.document);
  }

  positionOf(offset: number): Position {
    return this.document.positionAt(offset - this.shift);
  }

  inPage({ start, end }: Range): Range {
    const { span } = this.region;
    const offset = (position: Position): number =>
      Math.max(span.start, Math.min(span.end, this.document.offsetAt(position) + this.shift));
    return rangeOf(this.page.file, { start: offset(start), end: offset(end) });
  }

  itemInPage(item: CompletionItem): CompletionItem {
    const { textEdit } = item;
    if (!textEdit || !("range" in textEdit)) return item;
    return { ...item, textEdit: { ...textEdit, range: this.inPage(textEdit.range) } };
  }
}

/** Keeps each sheet's findings from one call to the next, since an edit changes at most one sheet. */
function remembered<Found extends { range: Range }>(
  find: (sheet: Sheet) => Found[],
): (sheets: Sheet[]) => Found[] {
  let earlier = new Map<string, Found[]>();
  return (sheets) => {
    const now = new Map<string, Found[]>();
    const all = sheets.flatMap((sheet) => {
      const text = sheet.document.getText();
      const found = now.get(text) ?? earlier.get(text) ?? find(sheet);
      now.set(text, found);
      return found.map((each) => ({ ...each, range: sheet.inPage(each.range) }));
    });
    earlier = now;
    return all;
  };
}

const problemsIn = remembered((sheet) => service.doValidation(sheet.document, sheet.parse(), { lint: LINT }));
const coloursIn = remembered((sheet) => service.findDocumentColors(sheet.document, sheet.parse()));

/** Warnings at most: WebKit skips what it cannot read, and the report still works. */
export function validateCss(page: MaskedPage, regions: readonly Region[]): Diagnostic[] {
  const sheets = regions.flatMap((region) => {
    const tags = tagsWithin(page.tags, region.span);
    const masked = page.text.slice(region.span.start, region.span.end);
    const css = tags.length > 0 ? certainCss(page.text, region.span, tags) : masked;
    // The CSS service does not read an attribute's character references.
    return css === undefined || (region.isAttribute && masked.includes("&"))
      ? []
      : [new Sheet(page, region, css)];
  });
  return problemsIn(sheets).map((problem) => ({ ...problem, severity: DiagnosticSeverity.Warning }));
}

export function findColours(page: MaskedPage, regions: readonly Region[]): ColorInformation[] {
  return coloursIn(regions.map((region) => new Sheet(page, region))).filter(
    ({ range }) => !page.coversTag(range),
  );
}

export function spellColour({ color, range }: ColorPresentationParams): ColorPresentation[] {
  const document = TextDocument.create("embedded.css", "css", 0, "");
  return service.getColorPresentations(document, service.parseStylesheet(document), color, range);
}

export function completeCss(sheet: Sheet, offset: number): CompletionItem[] {
  const { items } = service.doComplete(sheet.document, sheet.positionOf(offset), sheet.parse());
  // The service offers names that the sheet already uses, and so would offer a mask.
  return items.filter(({ label }) => !/_{4}/.test(label)).map((item) => sheet.itemInPage(item));
}

export function hoverCss(sheet: Sheet, offset: number): Hover | undefined {
  const hover = service.doHover(sheet.document, sheet.positionOf(offset), sheet.parse());
  return hover ? { ...hover, range: hover.range && sheet.inPage(hover.range) } : undefined;
}
