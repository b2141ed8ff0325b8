import * as vscode from "vscode";
import { type DocumentSelector, LanguageClient, TransportKind } from "vscode-languageclient/node";
import { type InitializationOptions, SETTINGS_SECTION } from "../../server/protocol";
import { forwardJavaScript } from "../embedded";
import { IN_REPORT_GLOB, INFO_PLIST_GLOB, onFirstReport } from "../report-presence";
import { insertAsYouType } from "./auto-insert";
import { followDelimiters, PAGE_LANGUAGES } from "./page-language";
import { EDIT_AS_SAVED, openAsSaved } from "./saved-encoding";

const REPORT_DOCUMENTS: DocumentSelector = [
  // Other schemes are views of a file, such as its last commit, whose problems would show twice.
  ...[...PAGE_LANGUAGES, "f-script"].flatMap((language) => [
    { language, scheme: "file" },
    { language, scheme: "untitled" },
  ]),
  { scheme: "file", pattern: INFO_PLIST_GLOB },
  { scheme: "file", pattern: `${IN_REPORT_GLOB}/**/*.{js,mock.json}` },
];

export function registerLanguage(context: vscode.ExtensionContext): void {
  onFirstReport(context, () => startServer(context));
}

/** The library starts the server again if it dies, and tells the author if it keeps dying. */
async function startServer(context: vscode.ExtensionContext): Promise<void> {
  const watchers = [IN_REPORT_GLOB, `${IN_REPORT_GLOB}/**`].map((glob) =>
    vscode.workspace.createFileSystemWatcher(glob),
  );
  const client = new LanguageClient(
    SETTINGS_SECTION,
    "Daylite Report",
    { module: context.asAbsolutePath("dist/server.mjs"), transport: TransportKind.stdio },
    {
      documentSelector: REPORT_DOCUMENTS,
      middleware: EDIT_AS_SAVED,
      synchronize: { fileEvents: watchers },
      initializationOptions: (): InitializationOptions => ({ settings: settings(), vscode: true }),
    },
  );
  context.subscriptions.push(
    client,
    ...watchers,
    followDelimiters(client),
    insertAsYouType(client),
    openAsSaved(),
    forwardJavaScript(client),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (!change.affectsConfiguration(SETTINGS_SECTION)) return;
      await client.sendNotification("workspace/didChangeConfiguration", {
        settings: { [SETTINGS_SECTION]: settings() },
      });
    }),
  );
  await client.start();
}

function settings(): unknown {
  return vscode.workspace.getConfiguration().get(SETTINGS_SECTION);
}
