import { mark, pathThrough, type Canvas, type Point } from "./canvas";
import type { Settings } from "./options";
import type { Scale } from "./scale";

const GAP = 8;
/** Of a letter's height: near enough to reserve room for a label before it is drawn. */
const LETTER_WIDTH = 0.6;

export interface PlotShape {
  readonly labels: readonly string[];
  readonly scale: Scale;
  /** Values run to the right, and categories downwards. */
  readonly sideways: boolean;
  /** Categories are points this far in from each end, as on a line. Otherwise each has a band, as bars do. */
  readonly inset?: number;
}

/** The area between the axes. It turns a category and a value into a point, whichever way the graph lies. */
export class Plot {
  private readonly left: number;
  private readonly top: number;
  private readonly width: number;
  private readonly height: number;

  constructor(
    readonly canvas: Canvas,
    readonly settings: Settings,
    readonly shape: PlotShape,
  ) {
    const widest = Math.max(
      0,
      ...(shape.sideways ? shape.labels : shape.scale.ticks).map((text) => this.room(text)),
    );
    const lastLabel = shape.sideways
      ? shape.scale.high
      : shape.inset === undefined
        ? ""
        : shape.labels.at(-1);
    this.left = settings.show_vertical_labels ? Math.min(widest + 2 * GAP, canvas.width / 2) : 1;
    this.top = settings.y_padding_top;
    this.width = Math.max(0, canvas.width - this.left - Math.max(1, this.room(lastLabel ?? "") / 2));
    const below = settings.show_horizontal_labels ? settings.font_size + 2 * GAP : 1;
    this.height = Math.max(0, canvas.height - this.top - below);
  }

  /** The distance from one category to the next. */
  get band(): number {
    const { labels, inset } = this.shape;
    if (inset === undefined) return this.length / Math.max(1, labels.length);
    return (this.length - 2 * inset) / Math.max(1, labels.length - 1);
  }

  centreOf(category: number): number {
    return (this.shape.inset ?? this.band / 2) + category * this.band;
  }

  /** `along` is in pixels on the category axis. A value below the scale is drawn at its foot. */
  pointAt(along: number, value: number): Point {
    const { low, high } = this.shape.scale;
    const share = Math.max(0, (value - low) / (high - low));
    if (this.shape.sideways) return [this.left + share * this.width, this.top + along];
    return [this.left + along, this.top + (1 - share) * this.height];
  }

  drawAxes(): void {
    const { grid, grid_colour, label_colour } = this.settings;
    if (grid) for (const tick of this.shape.scale.ticks) this.drawLevel(tick, grid_colour, "grid");
    this.drawLevel(Math.max(0, this.shape.scale.low), label_colour, "axis");
    const { show_horizontal_labels: below, show_vertical_labels: beside } = this.settings;
    if (this.shape.sideways ? below : beside) this.drawValueLabels();
    if (this.shape.sideways ? beside : below) this.drawCategoryLabels();
  }

  /** A rule across the plot at one value. */
  drawLevel(value: number, stroke: string, part: string): void {
    const path = this.canvas.paper.path(
      pathThrough([this.pointAt(0, value), this.pointAt(this.length, value)]),
    );
    mark(path.attr({ stroke, "stroke-dasharray": part === "mean" ? "- " : "" }), part);
    if (path.node instanceof Element) path.node.setAttribute("shape-rendering", "crispEdges");
  }

  drawText([x, y]: Point, text: string, part: string, anchor: "middle" | "end" = "middle"): void {
    const { font_size, label_colour } = this.settings;
    const style = {
      "font-size": font_size,
      "font-family": "inherit",
      fill: label_colour,
      "text-anchor": anchor,
    };
    mark(this.canvas.paper.text(x, y, text).attr(style), part);
  }

  private get length(): number {
    return this.shape.sideways ? this.height : this.width;
  }

  private room(text: string | number): number {
    return String(text).length * this.settings.font_size * LETTER_WIDTH;
  }

  private drawValueLabels(): void {
    for (const tick of this.shape.scale.ticks) {
      this.drawLabel(this.pointAt(0, tick), String(tick), "value-label", !this.shape.sideways);
    }
  }

  private drawCategoryLabels(): void {
    const { labels, sideways, scale } = this.shape;
    labels.forEach((label, index) => {
      this.drawLabel(this.pointAt(this.centreOf(index), scale.low), label, "label", sideways);
    });
  }

  private drawLabel([x, y]: Point, text: string, part: string, beside: boolean): void {
    if (beside) this.drawText([this.left - GAP, y], text, part, "end");
    else this.drawText([x, this.top + this.height + GAP + this.settings.font_size / 2], text, part);
  }
}
