import type {
  CompletionList,
  Diagnostic,
  DocumentHighlight,
  FoldingRange,
  Hover,
  Range,
} from "vscode-languageserver";
import type { Page } from "../engine/analysis";

export type Answer<Result> = Result | null | undefined | Promise<Result | null | undefined>;

/** Adds to our answers in a report's pages. Those about a position are asked only outside every tag. */
export interface Contributor {
  complete?(page: Page, offset: number, trigger?: string): Answer<CompletionList>;
  hover?(page: Page, offset: number): Answer<Hover>;
  diagnose?(page: Page): Answer<Diagnostic[]>;
  /** A snippet to insert at the cursor, after `typed`. */
  autoInsert?(page: Page, offset: number, typed: string): Answer<string>;
  foldingRanges?(page: Page): Answer<FoldingRange[]>;
  linkedRanges?(page: Page, offset: number): Answer<Range[]>;
  highlights?(page: Page, offset: number): Answer<DocumentHighlight[]>;
}

export async function loadContributors(): Promise<readonly Contributor[]> {
  return [(await import("./embedded")).embeddedLanguages];
}
