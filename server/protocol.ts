/** What our VS Code client and the server say to each other beyond LSP. Other editors need none of it. */
import type { TextDocumentPositionParams } from "vscode-languageserver";

export const SETTINGS_SECTION = "dayliteReport";

export interface InitializationOptions {
  /** The `dayliteReport` settings. Later values come by `workspace/didChangeConfiguration`. */
  readonly settings?: unknown;
  /** The client takes the messages below, and has VS Code's commands and ours. */
  readonly vscode?: boolean;
}

/** Sent when a page opens, and whenever its pair changes. */
export const DELIMITERS_NOTIFICATION = "dayliteReport/delimiters";

export interface DelimitersParams {
  readonly uri: string;
  readonly opener: string;
}

/** Asks for a snippet to insert at the cursor, such as an end tag, after a character was typed. */
export const AUTO_INSERT_REQUEST = "dayliteReport/autoInsert";

export const AUTO_INSERT_TRIGGERS: readonly string[] = ["]", "}", ">", "/", "="];

export interface AutoInsertParams extends TextDocumentPositionParams {
  readonly typed: string;
}

/** The code lens's command. Its argument is the page's URI, as a string. */
export const PREVIEW_COMMAND = "dayliteReport.openPreview";
