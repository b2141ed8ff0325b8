import { mark } from "./canvas";
import { Graph } from "./graph";
import type { Plot, PlotShape } from "./plot";
import { scaleFor, tidy } from "./scale";
import { isGrouped, numbersIn } from "./series";

const LINE_COLOUR = "#444";

abstract class Bars extends Graph {
  protected drawData(plot: Plot): void {
    const { bar_size, max_bar_size, bar_padding, highlight_colours } = this.options;
    const count = this.series.length;
    // Groups need more room between them than single bars do, to be seen as groups.
    const fitting = (plot.band * (count > 1 ? 0.8 : 1) - bar_padding) / count;
    const size = Math.max(1, Math.min(bar_size ?? fitting, max_bar_size ?? Infinity));
    this.series.forEach(({ colour, values }, position) => {
      values.forEach((value, index) => {
        const along = plot.centreOf(index) + (position - count / 2) * size;
        const [x1, y1] = plot.pointAt(along, 0);
        const [x2, y2] = plot.pointAt(along + size, value);
        const bar = this.paper.rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
        mark(
          bar.attr({ fill: highlight_colours?.[index * count + position] ?? colour, stroke: "none" }),
          "bar",
        );
        this.labelBar?.(plot, along + size / 2, value);
      });
    });
  }

  protected labelBar?(plot: Plot, along: number, value: number): void;
}

export class HorizontalBarGraph extends Bars {
  protected shapeFor(values: readonly number[]): Omit<PlotShape, "labels"> {
    return { scale: scaleFor([0, ...values], this.options), sideways: true };
  }
}

export class BarGraph extends Bars {
  override draw(): void {
    // Both go wrong in Daylite, so the preview must not hide them.
    if (Array.isArray(this.data) && this.data.length === 0) {
      throw new Error("Ico.BarGraph cannot draw an empty array. Draw the chart only when there is data.");
    }
    if (isGrouped(this.data) && new Set(this.options.labels).size < this.data.length) {
      console.warn("Ico.BarGraph needs one distinct label for each group of bars.");
    }
    super.draw();
  }

  protected shapeFor(values: readonly number[]): Omit<PlotShape, "labels"> {
    return {
      scale: scaleFor([0, ...values, ...numbersIn(this.options.line)], this.options),
      sideways: false,
    };
  }

  protected override drawData(plot: Plot): void {
    super.drawData(plot);
    if (this.options.line) this.drawLine(plot, { colour: LINE_COLOUR, values: numbersIn(this.options.line) });
  }

  protected override labelBar(plot: Plot, along: number, value: number): void {
    if (!this.options.bar_labels) return;
    const [x, y] = plot.pointAt(along, Math.max(0, value));
    plot.drawText([x, y - this.options.font_size], String(tidy(value)), "bar-label");
  }
}
