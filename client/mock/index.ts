import * as vscode from "vscode";

export function registerMockData(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.commands.registerCommand("dayliteReport.createMockData", async (target: unknown) =>
      (await import("./create")).createMockData(uriOf(target)),
    ),
    vscode.commands.registerCommand("dayliteReport.importMockData", async (target: unknown) =>
      (await import("./import")).importMockData(uriOf(target)),
    ),
  );
}

/** The explorer hands over a file, and the Reports view one of its items. */
function uriOf(target: unknown): vscode.Uri | undefined {
  const uri = target instanceof vscode.TreeItem ? target.resourceUri : target;
  return uri instanceof vscode.Uri ? uri : undefined;
}
