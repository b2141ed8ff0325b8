import type { Span } from "./span";

/** Counted from 0, as editors' protocols count. Add 1 for people. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Place {
  readonly file: SourceFile;
  readonly span: Span;
}

/** A file's text, and the one home of the mapping between offsets and lines. */
export class SourceFile {
  private knownLineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get lineCount(): number {
    return this.lineStarts.length;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    const target = Math.max(0, Math.min(offset, this.text.length));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= target) low = middle;
      else high = middle - 1;
    }
    return { line: low, character: target - (starts[low] ?? 0) };
  }

  offsetAt({ line, character }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(0, character), end);
  }

  /** The line without its line ending. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[Math.max(0, line)] ?? this.text.length;
    let end = this.lineStarts[Math.max(0, line) + 1] ?? this.text.length;
    while (end > start && "\r\n".includes(this.text.charAt(end - 1))) end--;
    return { start, end };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private get lineStarts(): number[] {
    if (!this.knownLineStarts) {
      this.knownLineStarts = [0];
      const lineEnding = /\r\n?|\n/g;
      while (lineEnding.test(this.text)) this.knownLineStarts.push(lineEnding.lastIndex);
    }
    return this.knownLineStarts;
  }
}
