import * as vscode from "vscode";

export const VIEW_TYPE = "dayliteReport.preview";

/** True also of a tab from the last time that the window was open, which is restored only once it is shown. */
export function hasPreviewTab(): boolean {
  const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  // VS Code puts a prefix of its own before the type.
  return inputs.some(
    (input) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE),
  );
}
