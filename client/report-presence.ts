import * as vscode from "vscode";

/** Wrappers in any letter case, as a Mac finds them. Searches and watchers heed case. */
export const IN_REPORT_GLOB = "**/*.[dD][lL]4[wW][rR][eE][pP][oO][rR][tT]";
export const INFO_PLIST_GLOB = `${IN_REPORT_GLOB}/[iI][nN][fF][oO].[pP][lL][iI][sS][tT]`;

const IN_REPORT = /\.dl4wreport(\/|$)/i;

let firstReport: Promise<void> | undefined;

/**
 * Calls `start` once, when a report or an F-Script file is first in the workspace or open in an editor.
 * VS Code also activates the extension for a command, and for any folder with an Info.plist at its top,
 * which may be an application's.
 */
export function onFirstReport(context: vscode.ExtensionContext, start: () => unknown): void {
  firstReport ??= waitForReport(context);
  void firstReport.then(start);
}

/** Lets views and menus hide behind `when: dayliteReport.hasReport`. */
export function announceReports(context: vscode.ExtensionContext): void {
  onFirstReport(context, () => vscode.commands.executeCommand("setContext", "dayliteReport.hasReport", true));
}

function waitForReport(context: vscode.ExtensionContext): Promise<void> {
  const { workspace } = vscode;
  return new Promise((resolve) => {
    const found = (): void => {
      listeners.dispose();
      resolve();
    };
    const search = async (): Promise<void> => {
      const isOpen =
        workspace.textDocuments.some(isOurs) ||
        workspace.workspaceFolders?.some(({ uri }) => IN_REPORT.test(uri.path));
      if (isOpen || (await workspace.findFiles(INFO_PLIST_GLOB, undefined, 1)).length > 0) found();
    };
    const listeners = vscode.Disposable.from(
      workspace.onDidOpenTextDocument((document) => isOurs(document) && found()),
      workspace.onDidChangeWorkspaceFolders(search),
    );
    context.subscriptions.push(listeners);
    void search();
  });
}

function isOurs({ languageId, uri }: vscode.TextDocument): boolean {
  return /^(daylite-report|f-script$)/.test(languageId) || IN_REPORT.test(uri.path);
}
