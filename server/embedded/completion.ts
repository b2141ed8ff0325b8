import type { CompletionItem, CompletionList, Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { MaskedPage } from "./masked-page";
import type { Region } from "./regions";

const HTML_TRIGGERS = '.:<"=/&';
const CSS_TRIGGERS = "/-:@";

/** HTML or CSS, and Emmet where an element or a declaration could start. */
export async function completeEmbedded(
  page: MaskedPage,
  offset: number,
  trigger = "",
): Promise<CompletionList | undefined> {
  const region = page.regionAt(offset);
  if (region && region.language !== "css") return undefined;
  const { items, abbreviations } = region
    ? await inCss(page, region, offset, trigger)
    : await inHtml(page, offset, trigger);
  // An abbreviation changes with each character, so the editor must ask again.
  return {
    isIncomplete: abbreviations !== undefined,
    items: [...(abbreviations ?? []), ...items].filter((item) => page.keepsTags(item)),
  };
}

interface Offers {
  readonly items: readonly CompletionItem[];
  /** Undefined where none can start. */
  readonly abbreviations: readonly CompletionItem[] | undefined;
}

async function inHtml(page: MaskedPage, offset: number, trigger: string): Promise<Offers> {
  const markup = (await import("./html")).Markup.of(page);
  const isInText = page.text.lastIndexOf("<", offset - 1) <= page.text.lastIndexOf(">", offset - 1);
  return {
    items: HTML_TRIGGERS.includes(trigger) ? markup.complete(offset) : [],
    abbreviations: isInText
      ? await emmet(markup.document, markup.document.positionAt(offset), "html")
      : undefined,
  };
}

async function inCss(page: MaskedPage, region: Region, offset: number, trigger: string): Promise<Offers> {
  const { Sheet, completeCss } = await import("./css");
  const sheet = Sheet.around(page, region, offset);
  const position = sheet.positionOf(offset);
  const before = sheet.document.getText({ start: { line: 0, character: 0 }, end: position });
  const statement = before.slice(Math.max(before.lastIndexOf("{"), before.lastIndexOf(";")) + 1);
  const startsDeclaration =
    before.lastIndexOf("{") > before.lastIndexOf("}") && /^\s*[^\s:]+$/.test(statement);
  const abbreviations = startsDeclaration ? await emmet(sheet.document, position, "css") : undefined;
  return {
    items: CSS_TRIGGERS.includes(trigger) ? completeCss(sheet, offset) : [],
    abbreviations: abbreviations?.map((item) => sheet.itemInPage(item)),
  };
}

async function emmet(
  document: TextDocument,
  position: Position,
  syntax: "html" | "css",
): Promise<CompletionItem[]> {
  const { doComplete } = await import("@vscode/emmet-helper");
  const settings = { showExpandedAbbreviation: "always", showAbbreviationSuggestions: true };
  return doComplete(document, position, syntax, settings)?.items ?? [];
}
