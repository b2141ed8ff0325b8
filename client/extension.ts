import * as vscode from "vscode";
import { registerComments } from "./comments";
import { registerPreview } from "./preview";
import { registerLanguage } from "./language";
import { announceReports } from "./report-presence";

type Feature = (context: vscode.ExtensionContext) => void;

/** Registering must be cheap: a feature starts its processes and watchers in `onFirstReport`, or on first use. */
const FEATURES: readonly Feature[] = [announceReports, registerLanguage, registerComments, registerPreview];

export function activate(context: vscode.ExtensionContext): void {
  for (const register of FEATURES) register(context);
}
