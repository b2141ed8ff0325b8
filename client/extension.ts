import * as vscode from "vscode";
import { registerAuthoring } from "./authoring";
import { registerComments } from "./comments";
import { registerConsole } from "./console";
import { registerDebugger } from "./debug";
import { registerPreview } from "./preview";
import { registerLanguage } from "./language";
import { registerMockData } from "./mock";
import { announceReports } from "./report-presence";
import { registerTesting } from "./testing";
import { registerViews } from "./views";

type Feature = (context: vscode.ExtensionContext) => void;

/** Registering must be cheap: a feature starts its processes and watchers in `onFirstReport`, or on first use. */
const FEATURES: readonly Feature[] = [
  announceReports,
  registerLanguage,
  registerComments,
  registerPreview,
  registerDebugger,
  registerAuthoring,
  registerTesting,
  registerMockData,
  registerViews,
  registerConsole,
];

export function activate(context: vscode.ExtensionContext): void {
  for (const register of FEATURES) register(context);
}
