import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { JAVASCRIPT_REQUEST } from "../../server/embedded/protocol";
import { PAGE_LANGUAGES } from "../language/page-language";
import { ScriptDocuments } from "./script-documents";

/** Hands completion, hover and signature help inside a page's scripts to the editor's own JavaScript service. */
export function forwardJavaScript(client: LanguageClient): vscode.Disposable {
  const scripts = new ScriptDocuments();

  async function forward<Result>(
    command: string,
    page: vscode.TextDocument,
    position: vscode.Position,
    trigger?: string,
  ): Promise<Result | undefined> {
    if (!client.isRunning()) return undefined;
    const params = client.code2ProtocolConverter.asTextDocumentPositionParams(page, position);
    const text = await client.sendRequest<string | null>(JAVASCRIPT_REQUEST, params);
    if (text === null) return undefined;
    const rest = trigger === undefined ? [] : [trigger];
    return vscode.commands.executeCommand<Result>(
      command,
      await scripts.holding(page, text),
      position,
      ...rest,
    );
  }

  const completion: vscode.CompletionItemProvider = {
    async provideCompletionItems(page, position, _token, { triggerCharacter }) {
      const command = "vscode.executeCompletionItemProvider";
      const list = await forward<vscode.CompletionList>(command, page, position, triggerCharacter);
      return (
        list && new vscode.CompletionList(list.items.filter(isWorthOffering).map(detached), list.isIncomplete)
      );
    },
  };
  const hover: vscode.HoverProvider = {
    provideHover: async (page, position) =>
      (await forward<vscode.Hover[]>("vscode.executeHoverProvider", page, position))?.[0],
  };
  const signatures: vscode.SignatureHelpProvider = {
    provideSignatureHelp: (page, position) => forward("vscode.executeSignatureHelpProvider", page, position),
  };
  return vscode.Disposable.from(
    scripts,
    vscode.languages.registerCompletionItemProvider(PAGE_LANGUAGES, completion, "."),
    vscode.languages.registerHoverProvider(PAGE_LANGUAGES, hover),
    vscode.languages.registerSignatureHelpProvider(PAGE_LANGUAGES, signatures, "(", ","),
  );
}

/** A masked tag is a name to the service. */
function isWorthOffering({ label }: vscode.CompletionItem): boolean {
  return !(typeof label === "string" ? label : label.label).includes("____");
}

/** An item's command would act on the hidden document. */
function detached(item: vscode.CompletionItem): vscode.CompletionItem {
  return { ...item, command: undefined };
}
