import * as vscode from "vscode";
import { chooseReport, reportOf } from "../preview/choose-report";
import { requireTrust } from "../trust";

const TYPE = "daylite-report";
const LANGUAGES = ["daylite-report", "daylite-report-braces", "f-script"];

export function registerDebugger(context: vscode.ExtensionContext): void {
  const { debug, languages } = vscode;
  context.subscriptions.push(
    debug.registerDebugConfigurationProvider(TYPE, {
      resolveDebugConfiguration: (_folder, configuration) => completed(configuration),
    }),
    debug.registerDebugAdapterDescriptorFactory(TYPE, {
      // In this process, since it shares the preview's host. Report code runs in a worker.
      async createDebugAdapterDescriptor(session) {
        const { EditorAdapter } = await import("./editor-adapter");
        return new vscode.DebugAdapterInlineImplementation(new EditorAdapter(context, session));
      },
    }),
    languages.registerEvaluatableExpressionProvider(LANGUAGES, {
      async provideEvaluatableExpression(document, position) {
        return (await import("./hovered-expression")).hoveredExpression(document, position);
      },
    }),
  );
}

/** With no `launch.json`, the configuration is empty, and the active editor says what is meant. */
async function completed(given: vscode.DebugConfiguration): Promise<vscode.DebugConfiguration | undefined> {
  if (!requireTrust("The debugger")) return undefined;
  const program: unknown = given.program ?? (await activeProgram());
  if (program === undefined) return undefined;
  return {
    ...given,
    type: TYPE,
    request: given.request || "launch",
    name: given.name || "Debug Report",
    program,
  };
}

async function activeProgram(): Promise<string | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  if (document && LANGUAGES.includes(document.languageId) && document.isUntitled) {
    void vscode.window.showInformationMessage("Save the file before you debug it.");
    return undefined;
  }
  const isOurs =
    document && (LANGUAGES.includes(document.languageId) || reportOf(document.uri) !== undefined);
  return isOurs ? document.uri.fsPath : chooseReport("to debug");
}
