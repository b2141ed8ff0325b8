import type * as vscode from "vscode";
import { registerReportCommand } from "../authoring/report-command";
import { onFirstReport } from "../report-presence";
import type { ReportTests } from "./report-tests";

export function registerTesting(context: vscode.ExtensionContext): void {
  let tests: Promise<ReportTests> | undefined;
  const loaded = (): Promise<ReportTests> =>
    (tests ??= import("./report-tests").then(({ ReportTests }) => new ReportTests(context)));
  onFirstReport(context, loaded);
  context.subscriptions.push(
    registerReportCommand("testReport", "to test", async (folder) =>
      (await loaded()).runReport(folder, false),
    ),
    registerReportCommand("updateSnapshots", "to store snapshots of", async (folder) =>
      (await loaded()).runReport(folder, true),
    ),
  );
}
