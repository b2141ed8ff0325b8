import type { RaphaelPaper } from "raphael";
import { mark, openCanvas, pathThrough, type Canvas, type Point, type Target } from "./canvas";
import { withDefaults, type GraphOptions, type Settings } from "./options";
import { Plot, type PlotShape } from "./plot";
import { seriesOf, type Data, type Series } from "./series";

/** What the three large graphs share. Making one draws it, unless the option `draw` is false. */
export abstract class Graph {
  readonly options: Settings;
  readonly paper: RaphaelPaper;
  protected readonly series: readonly Series[];
  private readonly canvas: Canvas;

  constructor(
    target: Target,
    protected readonly data: Data,
    options: GraphOptions = {},
  ) {
    this.options = withDefaults(options);
    this.series = seriesOf(data, this.options);
    this.canvas = openCanvas(target, this.options);
    this.paper = this.canvas.paper;
    if (this.options.draw) this.draw();
  }

  draw(): void {
    const values = this.series.flatMap((series) => series.values);
    const length = Math.max(0, ...this.series.map((series) => series.values.length));
    const given = this.options.labels?.map(String);
    const labels = Array.from({ length }, (_, index) => (given ? (given[index] ?? "") : String(index + 1)));
    const plot = new Plot(this.canvas, this.options, { labels, ...this.shapeFor(values) });
    this.paper.clear();
    plot.drawAxes();
    this.drawData(plot);
    if (this.options.meanline && values.length > 0) {
      plot.drawLevel(values.reduce((a, b) => a + b) / values.length, this.options.label_colour, "mean");
    }
  }

  protected abstract shapeFor(values: readonly number[]): Omit<PlotShape, "labels">;
  protected abstract drawData(plot: Plot): void;

  protected drawLine(plot: Plot, { colour, values }: Series): void {
    const { stroke_width, curve_amount, markers, marker_size } = this.options;
    const points = values.map((value, index): Point => plot.pointAt(plot.centreOf(index), value));
    const thickness = parseFloat(String(stroke_width));
    if (thickness > 0) {
      const style = { stroke: colour, "stroke-width": thickness, "stroke-linecap": "round" } as const;
      mark(this.paper.path(pathThrough(points, curve_amount)).attr(style), "line");
    }
    // With no line, the markers are all that a scatter plot has.
    if (markers !== "circle" && (thickness > 0 || markers === false)) return;
    for (const [x, y] of points) {
      const stroke = this.options.background_colour ?? "#fff";
      mark(this.paper.circle(x, y, marker_size).attr({ fill: colour, stroke }), "marker");
    }
  }
}
