import * as vscode from "vscode";
import { runOnce } from "../../authoring/worker";
import { InputError } from "../../engine/text/problem";
import { saveReport } from "../authoring/report-command";
import { reportOf } from "../preview/choose-report";
import { runSettings } from "../preview/settings";
import { IN_REPORT_GLOB } from "../report-presence";
import { requireTrust } from "../trust";
import { recordErrors, recordResult, type Subject } from "./record-result";
import { childrenOf, TestTree } from "./test-tree";

/** What `dlreport test` does, in the Test Explorer. */
export class ReportTests {
  private readonly controller = vscode.tests.createTestController("dayliteReport", "Daylite Reports");
  private readonly tree = new TestTree(this.controller);
  private readonly testing = this.profile("Test", false);
  private readonly updating = this.profile("Update Snapshots", true);
  private watching = false;

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(this.controller);
    // Nothing is read or watched until the Test Explorer is opened.
    this.controller.resolveHandler = this.controller.refreshHandler = (): Promise<void> => {
      this.watch();
      return this.tree.discover();
    };
  }

  async runReport(folder: string, update: boolean): Promise<void> {
    const report = this.tree.refresh(folder);
    const request = new vscode.TestRunRequest([report], [], update ? this.updating : this.testing);
    await vscode.commands.executeCommand("workbench.view.testing.focus");
    await this.run(request);
    // The explorer starts folded, which would hide the actions' results.
    const [action = report] = childrenOf(report).flatMap(childrenOf);
    await vscode.commands.executeCommand("vscode.revealTestInExplorer", action);
  }

  private profile(label: string, update: boolean): vscode.TestRunProfile {
    return this.controller.createRunProfile(
      label,
      vscode.TestRunProfileKind.Run,
      (request) => this.run(request),
      !update,
    );
  }

  private watch(): void {
    if (this.watching) return;
    this.watching = true;
    const inside = vscode.workspace.createFileSystemWatcher(`${IN_REPORT_GLOB}/**`);
    const wrappers = vscode.workspace.createFileSystemWatcher(IN_REPORT_GLOB, false, true);
    const discover = (): Promise<void> => this.tree.discover();
    const refresh = (uri: vscode.Uri): void => {
      const folder = reportOf(uri);
      if (folder !== undefined && this.controller.items.get(folder)) this.tree.refresh(folder);
      else void discover();
    };
    for (const event of [inside.onDidCreate, inside.onDidChange, inside.onDidDelete]) event(refresh);
    for (const event of [wrappers.onDidCreate, wrappers.onDidDelete]) event(discover);
    this.context.subscriptions.push(inside, wrappers, vscode.workspace.onDidChangeWorkspaceFolders(discover));
  }

  private async run(request: vscode.TestRunRequest): Promise<void> {
    if (!requireTrust("Testing")) return;
    const isWanted = (item: vscode.TestItem): boolean => {
      const line = [item, item.parent, item.parent?.parent].filter((each) => each !== undefined);
      const has = (items: readonly vscode.TestItem[]): boolean => line.some((each) => items.includes(each));
      return (!request.include || has(request.include)) && !has(request.exclude ?? []);
    };
    const run = this.controller.createTestRun(request);
    const stopper = new AbortController();
    run.token.onCancellationRequested(() => stopper.abort());
    try {
      for (const [folder, report] of [...this.controller.items]) {
        const scenarios = childrenOf(report).filter(
          (each) => isWanted(each) || childrenOf(each).some(isWanted),
        );
        if (scenarios.length === 0 || !(await saveReport(folder))) continue;
        for (const scenario of scenarios) {
          if (stopper.signal.aborted) return;
          const actions = childrenOf(scenario).filter(isWanted);
          await this.runScenario(
            run,
            { folder, scenario, actions },
            request.profile === this.updating,
            stopper.signal,
          );
        }
      }
    } finally {
      run.end();
    }
  }

  /** An action's pages come from the others' links, so a scenario always runs whole. */
  private async runScenario(
    run: vscode.TestRun,
    subject: Subject,
    update: boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const { folder, scenario, actions } = subject;
    for (const action of actions) run.started(action);
    const settings = runSettings(vscode.Uri.file(folder));
    const request = { folder, data: scenario.id, update, settings };
    try {
      const result = await runOnce(this.context.asAbsolutePath("dist"), "test", request, { signal });
      if (!signal.aborted) recordResult(run, subject, result);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      recordErrors(run, subject, [{ ...error.place, message: error.message }]);
    }
  }
}
