import { whenLoaded } from "./page-events";

/** Shows the page as it would print, by swapping `print` and `screen` in each of its media queries. */
export class PrintView {
  private readonly originals = new Map<MediaList, string>();
  private shown = false;

  show(shown: boolean): void {
    if (shown === this.shown) return;
    this.shown = shown;
    whenLoaded(() => this.apply());
  }

  /** Call it again when there are new stylesheets. */
  apply(): void {
    for (const [media, original] of this.originals) media.mediaText = original;
    this.originals.clear();
    if (!this.shown) return;
    for (const media of [...document.styleSheets].flatMap(mediaOfSheet)) {
      this.originals.set(media, media.mediaText);
      media.mediaText = media.mediaText.replace(/\b(print|screen)\b/g, (type) =>
        type === "print" ? "screen" : "print",
      );
    }
  }
}

function mediaOfSheet(sheet: CSSStyleSheet): MediaList[] {
  return [sheet.media, ...rulesOf(sheet).flatMap(mediaOfRule)];
}

function mediaOfRule(rule: CSSRule): MediaList[] {
  if (rule instanceof CSSImportRule) {
    return [rule.media, ...(rule.styleSheet ? rulesOf(rule.styleSheet) : []).flatMap(mediaOfRule)];
  }
  const nested = rule instanceof CSSGroupingRule ? [...rule.cssRules].flatMap(mediaOfRule) : [];
  return rule instanceof CSSMediaRule ? [rule.media, ...nested] : nested;
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A sheet from another site keeps its rules to itself.
    return [];
  }
}
