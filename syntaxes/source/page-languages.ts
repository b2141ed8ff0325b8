import { BRACES, BRACKETS, type Delimiters } from "../../engine/template";

/** A grammar cannot tell which pair a page uses, so each pair is a language of its own. */
export interface PageLanguage {
  readonly id: string;
  readonly delimiters: Delimiters;
  /** The delimiters as regular expressions. */
  readonly open: string;
  readonly close: string;
}

function pageLanguage(id: string, delimiters: Delimiters): PageLanguage {
  const escaped = (delimiter: string): string => delimiter.replace(/./g, "\\$&");
  return { id, delimiters, open: escaped(delimiters.open), close: escaped(delimiters.close) };
}

export const BRACKET_PAGES = pageLanguage("daylite-report", BRACKETS);
export const BRACE_PAGES = pageLanguage("daylite-report-braces", BRACES);
