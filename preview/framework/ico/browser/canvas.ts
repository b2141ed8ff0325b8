import type { RaphaelPaper, RaphaelStatic } from "raphael";
import type { ChartOptions } from "./options";

/** The page loads it, as it must in Daylite. */
declare const Raphael: RaphaelStatic | undefined;

/** An element, or a jQuery object that holds one. */
export type Target = HTMLElement | ArrayLike<HTMLElement> | null | undefined;

export type Point = readonly [x: number, y: number];

export interface Canvas {
  readonly paper: RaphaelPaper;
  readonly width: number;
  readonly height: number;
}

export function openCanvas(target: Target, options: ChartOptions): Canvas {
  if (typeof Raphael === "undefined") throw new Error("Ico draws with Raphael: load raphael.js first.");
  const element = target instanceof HTMLElement ? target : target?.[0];
  if (!(element instanceof HTMLElement)) throw new Error("Ico was given no element to draw in.");
  const style = getComputedStyle(element);
  const width = parseFloat(String(options.width ?? style.width)) || 0;
  const height = parseFloat(String(options.height ?? style.height)) || 0;
  const paper = Raphael(element, width, height);
  if (options.background_colour)
    paper.canvas.setAttribute("style", `background: ${options.background_colour}`);
  return { paper, width, height };
}

/** Classes let a report's stylesheet, and our tests, tell the parts of a chart apart. */
export function mark(shape: { node: unknown }, part: string): void {
  if (shape.node instanceof Element) shape.node.classList.add(`ico-${part}`);
}

/** Each step leaves and arrives level, for `curve` pixels or half its length. */
export function pathThrough(points: readonly Point[], curve: number = 0): string {
  const steps = points.map(([x, y], index) => {
    const [fromX, fromY] = points[index - 1] ?? [];
    if (fromX === undefined || fromY === undefined) return `M${x},${y}`;
    const reach = Math.min(curve, (x - fromX) / 2);
    return reach > 0 ? `C${fromX + reach},${fromY} ${x - reach},${y} ${x},${y}` : `L${x},${y}`;
  });
  return steps.join("");
}
