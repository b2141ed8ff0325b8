import * as vscode from "vscode";
import type { Console } from "./console";

export function registerConsole(context: vscode.ExtensionContext): void {
  let loading: Promise<Console> | undefined;
  const loaded = (): Promise<Console> =>
    (loading ??= import("./console").then(({ Console }) => new Console(context)));
  const commands = {
    runFScript: async (): Promise<void> => (await loaded()).run(),
    runFScriptWithFiles: async (): Promise<void> => (await loaded()).runWithFiles(),
    copyAsDayliteScript: async (): Promise<void> => (await loaded()).copyAsDayliteScript(),
    clearConsole: async (): Promise<void> => (await loaded()).clear(),
  };
  context.subscriptions.push(
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`dayliteReport.${name}`, run),
    ),
    vscode.window.registerWebviewViewProvider(
      "dayliteReport.console",
      { resolveWebviewView: async (view) => (await loaded()).pane.attach(view) },
      { webviewOptions: { retainContextWhenHidden: true } },
    ),
  );
}
