import * as vscode from "vscode";
import { escapeSnippet } from "../../engine/assist/completion/suggestion";
import type { Entity } from "../../engine/daylite/model";
import { lowerInitial, nameKeyOf, pluralKeyOf, upperInitial } from "../../engine/daylite/model/names";
import {
  BRACES,
  BRACKETS,
  type Delimiters,
  parseTemplate,
  tagAt,
  withDelimiters,
} from "../../engine/template";

/** @param snippetFor Given whether the cursor is in a script. Its tags are written with `[[ ]]`. */
export async function insertAtCursor(snippetFor: (isInScript: boolean) => string): Promise<void> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = activeTextEditor ?? visibleTextEditors.find(({ viewColumn }) => viewColumn !== undefined);
  if (!editor)
    return void vscode.window.showInformationMessage(
      "Open a page or a script, and put the cursor where this should go.",
    );
  const { document, viewColumn } = editor;
  const delimiters = document.languageId === "daylite-report-braces" ? BRACES : BRACKETS;
  await editor.insertSnippet(snippetIn(snippetFor(isInScript(editor, delimiters)), delimiters));
  await vscode.window.showTextDocument(document, viewColumn);
}

function isInScript({ document, selection }: vscode.TextEditor, delimiters: Delimiters): boolean {
  if (document.languageId === "f-script") return true;
  const offset = document.offsetAt(selection.active);
  const tag = tagAt(parseTemplate(document.getText(), { delimiters }), offset);
  return tag?.kind === "fscript" && tag.code.start <= offset && offset <= tag.code.end;
}

/** In a snippet, a `}` that ends no placeholder is plain text, so `}}` needs no escape. */
function snippetIn(snippet: string, delimiters: Delimiters): vscode.SnippetString {
  return new vscode.SnippetString(withDelimiters(snippet, delimiters));
}

/** A query that runs as it is. Outside a script, it comes with the tags that list its records. */
export function querySnippet(entity: Entity, isInScript: boolean): string {
  const [one, many] = [lowerInitial(entity.name), pluralKeyOf(entity.name)].map((name) =>
    name.replace(/\W/g, "_"),
  );
  const query = [
    `${many} := objectContext objectsForEntityNamed:'${escapeSnippet(entity.name).replaceAll("'", "''")}'`,
    "\tqualifierLocum:${1:nil}",
    "\tbindings:${2:nil}.",
  ];
  if (isInScript) return query.join("\n");
  const key = escapeSnippet(nameKeyOf(entity)?.name ?? entity.primaryKey);
  return [
    "[[fscript",
    ...[...query, `globals set${upperInitial(many ?? "")}:${many}.`].map((line) => `\t${line}`),
    "]]",
    `[[if ${many}.@count]]`,
    `\t[[foreach ${one} ${many} do]]`,
    `\t\t<p>[[${one}.\${3:${key}}]]</p>`,
    "\t[[endforeach do]]",
    "[[endif]]",
  ].join("\n");
}
