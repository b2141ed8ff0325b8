import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { DELIMITERS_NOTIFICATION, type DelimitersParams } from "../../server/protocol";

const BRACKETS = "daylite-report";
const BRACES = "daylite-report-braces";

export const PAGE_LANGUAGES: readonly string[] = [BRACKETS, BRACES];

/** A grammar cannot detect a page's delimiters, so each pair has a language, and the server says which. */
export function followDelimiters(client: LanguageClient): vscode.Disposable {
  return client.onNotification(DELIMITERS_NOTIFICATION, async ({ uri, opener }: DelimitersParams) => {
    const page = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
    const language = opener === "{{" ? BRACES : BRACKETS;
    // An author who chose some other language for the file keeps it.
    if (page && PAGE_LANGUAGES.includes(page.languageId) && page.languageId !== language) {
      await vscode.languages.setTextDocumentLanguage(page, language);
    }
  });
}
