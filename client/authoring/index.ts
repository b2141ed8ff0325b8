import type * as vscode from "vscode";
import { registerCommand, registerReportCommand } from "./report-command";

/** The author's path, from a new report to one that is installed. Each step is loaded on first use. */
export function registerAuthoring(context: vscode.ExtensionContext): void {
  const dist = context.asAbsolutePath("dist");
  const scaffold = (): Promise<typeof import("./scaffold")> => import("./scaffold");
  const ship = (): Promise<typeof import("./ship")> => import("./ship");
  context.subscriptions.push(
    registerCommand("newReport", async () => (await scaffold()).askForNewReport(dist)),
    registerCommand("openReport", async () => (await scaffold()).askForReportToOpen()),
    registerReportCommand("addAction", "to add an action to", async (folder) =>
      (await scaffold()).askForNewAction(folder, dist),
    ),
    registerReportCommand("exportReport", "to export", async (folder) =>
      (await ship()).exportReport(folder, dist),
    ),
    registerReportCommand("packageReport", "to package", async (folder) =>
      (await ship()).packageReport(folder, dist),
    ),
    registerReportCommand("installReport", "to install", async (folder) =>
      (await ship()).installReport(folder, dist),
    ),
  );
}
