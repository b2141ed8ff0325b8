import { pageSnippets, SCRIPT_SNIPPETS } from "../../snippets/source/snippets";
import { pageConfiguration, scriptConfiguration } from "../../syntaxes/source/language-configuration";
import { pageGrammar } from "../../syntaxes/source/page-grammar";
import { BRACE_PAGES, BRACKET_PAGES } from "../../syntaxes/source/page-languages";
import { scriptGrammar } from "../../syntaxes/source/script-grammar";
import type { Generate } from "../generated-files";

export const generate: Generate = () => {
  const files: Record<string, object> = {
    "language-configuration.json": pageConfiguration(BRACKET_PAGES),
    [`syntaxes/${BRACE_PAGES.id}.language-configuration.json`]: pageConfiguration(BRACE_PAGES),
    "syntaxes/f-script.language-configuration.json": scriptConfiguration(),
    "syntaxes/f-script.tmLanguage.json": scriptGrammar(),
    "snippets/f-script.json": SCRIPT_SNIPPETS,
  };
  for (const language of [BRACKET_PAGES, BRACE_PAGES]) {
    files[`syntaxes/${language.id}.tmLanguage.json`] = pageGrammar(language);
    files[`snippets/${language.id}.json`] = pageSnippets(language.delimiters);
  }
  return Object.fromEntries(Object.entries(files).map(([file, value]) => [file, JSON.stringify(value)]));
};
