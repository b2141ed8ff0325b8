import * as vscode from "vscode";
import { onFirstReport } from "../report-presence";
import type { Views } from "./views";

const COMMANDS = [
  "searchDictionary",
  "insertName",
  "insertQuery",
  "showMockRecords",
  "previewAction",
  "refreshReports",
] as const;

export function registerViews(context: vscode.ExtensionContext): void {
  let views: Promise<Views> | undefined;
  const loaded = (): Promise<Views> => (views ??= import("./views").then(({ Views }) => new Views(context)));
  onFirstReport(context, loaded);
  for (const name of COMMANDS) {
    const run = async (item: unknown): Promise<unknown> => (await loaded())[name](item);
    context.subscriptions.push(vscode.commands.registerCommand(`dayliteReport.${name}`, run));
  }
}
