import type { Observation, RunRequest, Segment } from "../../engine/report";
import type { Position } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";
import { linkTo, type SourceLink } from "../inspection/source-link";
import type { PageParts, PagePoint } from "../protocol/page-messages";
import { MergedPage } from "../sync/merged-page";
import type { Cursor, ValueAtCursor } from "./job";
import { RunValues } from "./run-values";

/** More outlines than this would slow the page and tell the author nothing more. */
const MOST_PASSES = 1000;

/** A page's run, kept so that questions about it can be answered later. */
export class TracedRun {
  readonly page: MergedPage;
  readonly values: RunValues;
  private readonly segments: readonly Segment[];

  constructor(html: string, observation: Observation, request: RunRequest) {
    this.page = new MergedPage(html);
    this.values = new RunValues(observation, request);
    this.segments = observation.segments;
  }

  /** What the innermost tag, block or element at the cursor produced, on each pass. */
  partsAt({ path, offset }: Cursor): PageParts {
    const around = this.segments.filter(
      ({ file, span }) => file.path === path && span.start <= offset && offset < span.end,
    );
    const narrowest = around.reduce((least, { span }) => Math.min(least, length(span)), Infinity);
    const passes = around.filter(({ span }) => length(span) === narrowest).slice(0, MOST_PASSES);
    // Only a branch that was not taken has no segment narrower than its block's.
    if (passes[0]?.kind === "pass" && !isOnOuterTag(passes[0], offset)) return { elements: [], texts: [] };
    return this.page.partsMadeBy(
      passes.map(({ kind, span, outputStart, outputEnd }) => {
        if (kind !== "text") return { start: outputStart, end: outputEnd };
        const at = Math.min(outputStart + offset - span.start, outputEnd - 1);
        return { start: at, end: at };
      }),
    );
  }

  valueAt(cursor: Cursor): ValueAtCursor | undefined {
    const file = this.segments.find((segment) => segment.file.path === cursor.path)?.file;
    return file && this.values.at(file, cursor.offset);
  }

  sourceOfPoint(point: PagePoint): SourceLink | undefined {
    const offset = this.page.offsetOf(point);
    return offset === undefined ? undefined : this.sourceOf(offset);
  }

  sourceOfLine(position: Position, script: string): SourceLink | undefined {
    return this.sourceOf(this.page.offsetOfServed(position, script));
  }

  /** The whole tag that printed the character, or the very place that it was copied from. */
  private sourceOf(offset: number): SourceLink | undefined {
    const segment = this.segments.find(
      ({ kind, outputStart, outputEnd }) => kind !== "pass" && outputStart <= offset && offset < outputEnd,
    );
    if (segment?.kind !== "text") return segment && linkTo(segment);
    const start = segment.span.start + offset - segment.outputStart;
    return linkTo({ file: segment.file, span: { start, end: start } });
  }
}

function length({ start, end }: Span): number {
  return end - start;
}

function isOnOuterTag({ file, span }: Segment, offset: number): boolean {
  const block = file.slice(span);
  const [open, close] = [block.slice(0, 2), block.slice(-2)];
  return offset < span.start + block.indexOf(close) + 2 || offset >= span.start + block.lastIndexOf(open);
}
