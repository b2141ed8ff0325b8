import { getLanguageService, type HTMLDocument } from "vscode-html-languageservice";
import type { CompletionItem, DocumentHighlight, FoldingRange, Hover, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { MaskedPage } from "./masked-page";

const service = getLanguageService();
const markups = new WeakMap<MaskedPage, Markup>();

/** What VS Code's HTML service says of a page. It reports no problems, so elements may open and close in any blocks. */
export class Markup {
  readonly document: TextDocument;
  private parsed: HTMLDocument | undefined;

  static of(page: MaskedPage): Markup {
    let markup = markups.get(page);
    if (!markup) markups.set(page, (markup = new Markup(page)));
    return markup;
  }

  private constructor(private readonly page: MaskedPage) {
    this.document = TextDocument.create("embedded.html", "html", 0, page.text);
  }

  complete(offset: number): CompletionItem[] {
    return service.doComplete(this.document, this.document.positionAt(offset), this.tree).items;
  }

  hover(offset: number): Hover | null {
    return service.doHover(this.document, this.document.positionAt(offset), this.tree);
  }

  /** An end tag after `>` or `</`, or quotes after `=`. */
  autoInsert(offset: number, typed: string): string | null {
    const position = this.document.positionAt(offset);
    if (typed === "=") return service.doQuoteComplete(this.document, position, this.tree);
    const snippet = service.doTagComplete(this.document, position, this.tree);
    // The element's name is partly a tag, as in `<h[[level]]>`.
    return snippet?.includes("____") ? null : snippet;
  }

  foldingRanges(): FoldingRange[] {
    return service.getFoldingRanges(this.document);
  }

  linkedRanges(offset: number): Range[] | null {
    const ranges = service.findLinkedEditingRanges(
      this.document,
      this.document.positionAt(offset),
      this.tree,
    );
    return ranges?.some((range) => this.page.coversTag(range)) ? null : ranges;
  }

  highlights(offset: number): DocumentHighlight[] {
    return service.findDocumentHighlights(this.document, this.document.positionAt(offset), this.tree);
  }

  private get tree(): HTMLDocument {
    return (this.parsed ??= service.parseHTMLDocument(this.document));
  }
}
