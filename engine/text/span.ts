/** A stretch of a file's text, in UTF-16 units from the start of the file. `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A piece of source with its place: a name, a keyword, an operator. */
export interface Word {
  readonly text: string;
  readonly span: Span;
}

/** True at both ends too, since a cursor just after a word still means that word. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** Where a problem with a whole file is shown. */
export const FILE_START: Span = { start: 0, end: 0 };
