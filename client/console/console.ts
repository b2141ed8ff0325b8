import * as vscode from "vscode";
import { asDayliteScript } from "../../engine/console/daylite-script";
import { baseName } from "../../engine/paths";
import { enginePath } from "../../platform/paths";
import { RunHistory } from "../../preview/console/run-history";
import { requireTrust } from "../trust";
import { type ActiveScript, activeScript, settingOf } from "./active-script";
import { ResultPane } from "./result-pane";

/** The commands that take a script from the active editor. */
export class Console {
  readonly pane: ResultPane;
  private readonly history: RunHistory;

  constructor(context: vscode.ExtensionContext) {
    const dist = vscode.Uri.joinPath(context.extensionUri, "dist");
    this.history = new RunHistory(dist.fsPath, () => this.pane.update());
    this.pane = new ResultPane(this.history, dist);
    context.subscriptions.push({ dispose: () => void this.clear() });
  }

  async run(): Promise<void> {
    const script = requireTrust("The console") && activeScript();
    if (script) await this.submit(script, new Map());
  }

  async runWithFiles(): Promise<void> {
    const script = requireTrust("The console") && activeScript();
    const copies = script && (await pickFiles());
    if (script && copies) await this.submit(script, copies);
  }

  async copyAsDayliteScript(): Promise<void> {
    const script = activeScript();
    if (!script) return;
    await vscode.env.clipboard.writeText(
      asDayliteScript(script.text.slice(script.span.start, script.span.end).trim()),
    );
    vscode.window.setStatusBarMessage(
      "Copied. Paste it into Script Editor on a Mac that runs Daylite.",
      5000,
    );
  }

  clear(): Promise<void> {
    return this.history.clear();
  }

  private async submit({ document, ...script }: ActiveScript, copies: Map<string, string>): Promise<void> {
    const submission = {
      ...script,
      ...settingOf(document),
      inputs: { copies, originals: new Map<string, string>() },
    };
    await Promise.all([this.history.run(submission), this.pane.show()]);
  }
}

/** Each file's path, by the variable that is to hold the path of its copy. */
async function pickFiles(): Promise<Map<string, string> | undefined> {
  const uris = await vscode.window.showOpenDialog({ canSelectMany: true, title: "Files for the script" });
  const copies = new Map<string, string>();
  for (const [index, uri] of uris?.entries() ?? []) {
    const name = await vscode.window.showInputBox({
      prompt: `The variable that holds the path of ${baseName(uri.path)}`,
      value: index === 0 ? "input" : `input${index + 1}`,
      validateInput: (typed) => nameProblem(typed, copies),
    });
    if (name === undefined) return undefined;
    copies.set(name, enginePath(uri.fsPath));
  }
  return uris && copies;
}

function nameProblem(name: string, taken: ReadonlyMap<string, string>): string | undefined {
  if (taken.has(name)) return "Another file has this name.";
  return /^[A-Za-z_]\w*$/.test(name) ? undefined : "Use letters, digits and _, and start with a letter.";
}
