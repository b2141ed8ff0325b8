import type { Place, SourceFile } from "./source-file";
import type { Span } from "./span";

export type Severity = "error" | "warning" | "info" | "hint";

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** Something wrong in one text. Parsers give these; they do not know which file they read. */
export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Span;
  /** Other spans of the same text that explain this one, such as a block's opener. */
  readonly related?: readonly { readonly span: Span; readonly message: string }[];
}

export interface FileProblem extends Problem, Place {}

export function inFile(file: SourceFile, problems: readonly Problem[]): FileProblem[] {
  return problems.map((problem) => ({ ...problem, file }));
}

/** Input that cannot be used at all. Its message is for the author, and is shown without a stack trace. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** Edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}
