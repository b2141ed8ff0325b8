import * as vscode from "vscode";
import { scenariosToTest } from "../../authoring/testing/scenarios";
import { baseName } from "../../engine/paths";
import { InputError } from "../../engine/text/problem";
import { loadWrapper } from "../../engine/wrapper/wrapper";
import { diskFiles } from "../../platform/disk";
import { reportsInWorkspace } from "../preview/choose-report";

/** Reports, their scenarios, and under each the actions. An item's id is its folder or its name. */
export class TestTree {
  constructor(private readonly controller: vscode.TestController) {}

  async discover(): Promise<void> {
    const folders = await reportsInWorkspace();
    for (const [id] of [...this.controller.items])
      if (!folders.includes(id)) this.controller.items.delete(id);
    for (const folder of folders) this.refresh(folder);
  }

  /** Reads a report again. Items that remain stay the same objects, so that a run under way keeps them. */
  refresh(folder: string): vscode.TestItem {
    const report = this.item(this.controller.items, folder, baseName(folder));
    try {
      const { actions, displayName } = loadWrapper(diskFiles(), folder);
      report.label = displayName;
      report.description = vscode.workspace.asRelativePath(folder);
      report.error = undefined;
      const scenarios = scenariosToTest(folder).map((name) => this.item(report.children, name, name));
      report.children.replace(scenarios);
      for (const { children } of scenarios) {
        children.replace(actions.map(({ name, path }) => this.item(children, name.text, name.text, path)));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report.error = `${baseName(error.place.file.path)}: ${error.message}`;
    }
    return report;
  }

  private item(
    siblings: vscode.TestItemCollection,
    id: string,
    label: string,
    path?: string,
  ): vscode.TestItem {
    const uri = path === undefined ? undefined : vscode.Uri.file(path);
    const known = siblings.get(id);
    if (known && known.uri?.path === uri?.path) return known;
    const item = this.controller.createTestItem(id, label, uri);
    siblings.add(item);
    return item;
  }
}

export function childrenOf(item: vscode.TestItem): vscode.TestItem[] {
  return [...item.children].map(([, child]) => child);
}
