import type { Span } from "../../text/span";

export type SuggestionKind =
  | "command"
  | "variable"
  | "reserved"
  | "key"
  | "selector"
  | "class"
  | "entity"
  | "action"
  | "argument"
  | "file"
  | "value";

export interface Offer {
  readonly label: string;
  readonly kind: SuggestionKind;
  /** Shown beside the label: usually a type. */
  readonly detail?: string;
  /** Markdown. */
  readonly doc?: string;
  /** What to insert, if not the label. */
  readonly text?: string;
  /** The same with `${1:placeholders}`, for editors that have snippets. */
  readonly snippet?: string;
  /** What the typed text is matched against, if not the label. */
  readonly filter?: string;
}

export interface Suggestion extends Offer {
  /** The half-typed text that it replaces. */
  readonly span: Span;
}

export function replacing(span: Span, offers: readonly Offer[]): Suggestion[] {
  return offers.map((offer) => ({ ...offer, span }));
}

/** The run of `character`s around `offset`, without leaving `within`. */
export function wordAround(text: string, offset: number, character: RegExp, within: Span): Span {
  let [start, end] = [offset, offset];
  while (start > within.start && character.test(text.charAt(start - 1))) start--;
  while (end < within.end && character.test(text.charAt(end))) end++;
  return { start, end };
}

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, "\\$&");
}
