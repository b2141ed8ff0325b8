import {
  type CompletionItem,
  type CompletionList,
  CompletionTriggerKind,
  type TextEdit,
} from "vscode-languageserver";
import type { Tree } from "../support/files";
import { type LanguageClient, openReport } from "../support/language-client";
import { edited } from "../support/marked-text";

/** In the order that an editor would list them. */
export async function itemsAt(client: LanguageClient, triggerCharacter?: string) {
  const context = triggerCharacter && {
    triggerKind: CompletionTriggerKind.TriggerCharacter,
    triggerCharacter,
  };
  const list = await client.ask<CompletionList | null>("completion", { context });
  const order = (item: CompletionItem) => item.sortText ?? item.label;
  return (list?.items ?? []).sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

export async function offered(files: string | Tree, triggerCharacter?: string) {
  return (await itemsAt(await openReport(files), triggerCharacter)).map(({ label }) => label);
}

/** The file's text once `label` is accepted. A snippet's placeholders are left as they are written. */
export async function accepted(files: string | Tree, label: string) {
  const client = await openReport(files);
  const item = (await itemsAt(client)).find((each) => each.label === label);
  if (!item) throw new Error(`"${label}" is not offered.`);
  return edited(client.text(), [item.textEdit as TextEdit]);
}
