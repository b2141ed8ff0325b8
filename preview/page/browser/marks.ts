const COLOUR = "0, 120, 212";

/**
 * Outlines and tints parts of the page. It uses animations and custom highlights, which change neither
 * the document nor its layout.
 */
export class Marks {
  private animations: Animation[] = [];
  private readonly style = new CSSStyleSheet();

  constructor(private readonly name: string) {
    this.style.replaceSync(`::highlight(${name}) { background-color: rgba(${COLOUR}, 0.28) }`);
  }

  show(elements: readonly Element[], ranges: readonly Range[]): void {
    for (const animation of this.animations) animation.cancel();
    const outline = { outline: `1.5px solid rgba(${COLOUR}, 0.85)`, outlineOffset: "-1px" };
    this.animations = elements.map((element) => element.animate([outline], { fill: "forwards" }));

    // Older browsers have no custom highlights, and show the outlines alone.
    if (!("highlights" in CSS)) return;
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== this.style);
    document.adoptedStyleSheets = ranges.length > 0 ? [...others, this.style] : others;
    if (ranges.length > 0) CSS.highlights.set(this.name, new Highlight(...ranges));
    else CSS.highlights.delete(this.name);
  }
}
