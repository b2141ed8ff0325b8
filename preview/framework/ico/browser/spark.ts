import type { RaphaelPaper } from "raphael";
import { mark, openCanvas, pathThrough, type Canvas, type Point, type Target } from "./canvas";
import type { SparkOptions } from "./options";
import { numbersIn } from "./series";

const COLOUR = "#036";
const HIGHLIGHT_COLOUR = "#f00";
const RANGE_COLOUR = "#e4e7eb";
const DOT_RADIUS = 2;

/** A chart the size of a word, with no axes. */
abstract class Spark {
  readonly paper: RaphaelPaper;
  protected readonly canvas: Canvas;
  protected readonly values: readonly number[];

  constructor(
    target: Target,
    data: unknown,
    readonly options: SparkOptions = {},
  ) {
    this.canvas = openCanvas(target, options);
    this.paper = this.canvas.paper;
    this.values = numbersIn(data);
    this.draw();
  }

  draw(): void {
    const range = this.options.acceptable_range;
    const levels = [...this.values, ...(range ?? []), ...this.fixedLevels()];
    const [low, high] = [Math.min(...levels), Math.max(...levels)];
    const usable = this.canvas.height - 2 * DOT_RADIUS;
    const heightOf = (value: number): number =>
      DOT_RADIUS + usable * (high > low ? (high - value) / (high - low) : 0.5);
    this.paper.clear();
    if (range) {
      const band = this.paper.rect(
        0,
        heightOf(range[1]),
        this.canvas.width,
        heightOf(range[0]) - heightOf(range[1]),
      );
      mark(band.attr({ fill: RANGE_COLOUR, stroke: "none" }), "range");
    }
    this.drawData(heightOf, this.options.colour ?? COLOUR);
  }

  protected highlightAt(index: number): string | undefined {
    const { highlight } = this.options;
    const isHighlighted = highlight && index === (highlight.index ?? this.values.length - 1);
    return isHighlighted ? (highlight.colour ?? HIGHLIGHT_COLOUR) : undefined;
  }

  /** Values that must be in view whatever the data is. */
  protected abstract fixedLevels(): number[];
  protected abstract drawData(heightOf: (value: number) => number, colour: string): void;
}

export class SparkLine extends Spark {
  protected fixedLevels(): number[] {
    return [];
  }

  protected drawData(heightOf: (value: number) => number, colour: string): void {
    const step = (this.canvas.width - 2 * DOT_RADIUS) / Math.max(1, this.values.length - 1);
    const points = this.values.map((value, index): Point => [DOT_RADIUS + index * step, heightOf(value)]);
    mark(this.paper.path(pathThrough(points)).attr({ stroke: colour, "stroke-linejoin": "round" }), "line");
    points.forEach(([x, y], index) => {
      const fill = this.highlightAt(index);
      if (fill) mark(this.paper.circle(x, y, DOT_RADIUS).attr({ fill, stroke: "none" }), "marker");
    });
  }
}

export class SparkBar extends Spark {
  protected fixedLevels(): number[] {
    return [0];
  }

  protected drawData(heightOf: (value: number) => number, colour: string): void {
    const band = this.canvas.width / this.values.length;
    this.values.forEach((value, index) => {
      const top = heightOf(Math.max(0, value));
      const height = Math.max(1, heightOf(Math.min(0, value)) - top);
      const bar = this.paper.rect(index * band, top, Math.max(1, band - 1), height);
      mark(bar.attr({ fill: this.highlightAt(index) ?? colour, stroke: "none" }), "bar");
    });
  }
}
