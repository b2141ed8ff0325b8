import * as vscode from "vscode";

/** Whether report code may run. If not, it tells the author that `what`, such as "The preview", needs trust. */
export function requireTrust(what: string): boolean {
  if (vscode.workspace.isTrusted) return true;
  const manage = "Manage Workspace Trust";
  const message = `${what} runs the report's scripts, so it needs a trusted workspace.`;
  void vscode.window.showWarningMessage(message, manage).then((choice) => {
    if (choice === manage) void vscode.commands.executeCommand("workbench.trust.manage");
  });
  return false;
}
