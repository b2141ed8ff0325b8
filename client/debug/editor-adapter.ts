import { ContinuedEvent } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import * as vscode from "vscode";
import { DebugAdapter, THREAD } from "../../preview/debug/adapter";
import type { Stop } from "../../preview/debug/messages";
import { editorSurroundings } from "./surroundings";

/** An editor asks for the call stack as soon as it hears of a stop. */
const FROZEN_AFTER_MS = 15_000;
const FROZEN =
  "The editor did not respond while the report was stopped, so the action ran to its end. In this browser, a " +
  "synchronous request holds up the editor with the page. To debug one, use the preview's Open in Browser.\n";

/** The adapter inside VS Code, where the report's page shares a window with the debugger. */
export class EditorAdapter extends DebugAdapter {
  private frozen: NodeJS.Timeout | undefined;

  constructor(context: vscode.ExtensionContext, session: vscode.DebugSession) {
    super(editorSurroundings(context, session));
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    clearTimeout(this.frozen);
    super.dispatchRequest(request);
  }

  protected override onStop(stop: Stop): void {
    // After a click in the preview, the stopped page would open on top of it.
    if (vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputWebview)
      void vscode.commands.executeCommand("workbench.action.focusFirstEditorGroup");
    if (vscode.env.uiKind === vscode.UIKind.Web) this.frozen = setTimeout(() => this.thaw(), FROZEN_AFTER_MS);
    super.onStop(stop);
  }

  private thaw(): void {
    this.debuggee?.resume("finish");
    this.sendEvent(new ContinuedEvent(THREAD.id, true));
    this.print({ category: "stderr", text: FROZEN });
  }
}
