import type { Page } from "../../engine/analysis";
import type { Contributor } from "../contributors";
import { completeEmbedded } from "./completion";
import type { Markup } from "./html";
import { cssRegionsOf, MaskedPage } from "./masked-page";

/** HTML, CSS and Emmet on the page with its tags masked. Each service loads when it is first needed. */
export const embeddedLanguages: Contributor = {
  complete: (page, offset, trigger) => completeEmbedded(MaskedPage.of(page), offset, trigger),

  async hover(page, offset) {
    const masked = MaskedPage.of(page);
    const region = masked.regionAt(offset);
    if (!region) return (await markupOf(page)).hover(offset);
    if (region.language !== "css") return undefined;
    const { Sheet, hoverCss } = await import("./css");
    return hoverCss(Sheet.around(masked, region, offset), offset);
  },

  async diagnose(page) {
    const regions = cssRegionsOf(page);
    return regions.length > 0 ? (await import("./css")).validateCss(MaskedPage.of(page), regions) : [];
  },

  autoInsert: async (page, offset, typed) => (await markupOf(page)).autoInsert(offset, typed),
  foldingRanges: async (page) => (await markupOf(page)).foldingRanges(),
  linkedRanges: async (page, offset) => (await markupOf(page)).linkedRanges(offset),
  highlights: async (page, offset) => (await markupOf(page)).highlights(offset),
};

async function markupOf(page: Page): Promise<Markup> {
  return (await import("./html")).Markup.of(MaskedPage.of(page));
}
