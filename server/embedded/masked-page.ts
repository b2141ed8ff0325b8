import type { CompletionItem, Range } from "vscode-languageserver";
import type { Page } from "../../engine/analysis";
import type { Tag } from "../../engine/template";
import type { SourceFile } from "../../engine/text/source-file";
import { touches } from "../../engine/text/span";
import { spanOf } from "../ranges";
import { blanked, maskTags, tagsWithin } from "./masking";
import { findRegions, type Region } from "./regions";

const masks = new WeakMap<SourceFile, MaskedPage>();

/** A page as the services for other languages see it: the same length and lines, with the tags masked. */
export class MaskedPage {
  readonly text: string;
  readonly regions: readonly Region[];

  static of({ file, template }: Page): MaskedPage {
    const tags = template?.tags ?? [];
    let mask = masks.get(file);
    // The same file is parsed anew when its delimiters change.
    if (mask?.tags !== tags) masks.set(file, (mask = new MaskedPage(file, tags)));
    return mask;
  }

  private constructor(
    readonly file: SourceFile,
    readonly tags: readonly Tag[],
  ) {
    this.text = maskTags(file.text, tags);
    this.regions = findRegions(this.text);
  }

  regionAt(offset: number): Region | undefined {
    return this.regions.find(({ span }) => touches(span, offset));
  }

  /** Whether an edit of the range would damage a tag. */
  coversTag(range: Range): boolean {
    return tagsWithin(this.tags, spanOf(this.file, range)).length > 0;
  }

  keepsTags({ textEdit }: CompletionItem): boolean {
    return !textEdit || !this.coversTag("range" in textEdit ? textEdit.range : textEdit.replace);
  }

  /** All the page's JavaScript in its places, as one file, since its scripts share their globals. */
  javascript(): string {
    let text = "";
    for (const { language, span } of this.regions) {
      if (language !== "javascript") continue;
      // The semicolon stands where the quote or the `>` before the script is.
      text += `${blanked(this.text.slice(text.length, span.start - 1))};${this.text.slice(span.start, span.end)}`;
    }
    return text;
  }
}

/** Masks nothing for a page that cannot have any. */
export function cssRegionsOf(page: Page): Region[] {
  if (!page.template || !/<style|style\s*=/i.test(page.file.text)) return [];
  return MaskedPage.of(page).regions.filter(({ language }) => language === "css");
}
