import { Graph } from "./graph";
import type { Plot, PlotShape } from "./plot";
import { scaleFor } from "./scale";

export class LineGraph extends Graph {
  protected shapeFor(values: readonly number[]): Omit<PlotShape, "labels"> {
    return { scale: scaleFor(values, this.options), sideways: false, inset: this.options.plot_padding };
  }

  protected drawData(plot: Plot): void {
    for (const series of this.series) this.drawLine(plot, series);
  }
}
