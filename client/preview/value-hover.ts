import * as vscode from "vscode";
import type { ValueAtCursor } from "../../preview/render/job";
import { pathOf } from "./places";
import type { PreviewPanel } from "./preview-panel";

/** Adds a variable's value from the last render to what the language server says of it. */
export function provideValueHovers(panels: () => readonly PreviewPanel[]): vscode.Disposable {
  return vscode.languages.registerHoverProvider(["daylite-report", "daylite-report-braces"], {
    async provideHover(document, position): Promise<vscode.Hover | undefined> {
      const path = pathOf(document.uri);
      if (path === undefined) return undefined;
      for (const { workbench } of panels().toReversed()) {
        const value = await workbench?.sync.valueAt({ path, offset: document.offsetAt(position) });
        if (!value) continue;
        const { start, end } = value.span;
        return new vscode.Hover(
          describe(value),
          new vscode.Range(document.positionAt(start), document.positionAt(end)),
        );
      }
      return undefined;
    },
  });
}

function describe({ node, children }: ValueAtCursor): vscode.MarkdownString {
  const more = node.childCount - children.length;
  const lines = [
    `${node.name} = ${node.summary}`,
    ...children.map(({ name, summary }) => `  ${name}: ${summary}`),
    ...(more > 0 ? [`  … and ${more.toLocaleString("en")} more`] : []),
  ];
  // Indented, each on one line, so that no text in the data can end the code block.
  const block = lines.map((line) => `    ${line.replace(/[\r\n]+/g, " ")}`).join("\n");
  return new vscode.MarkdownString(`Last value in the preview:\n\n${block}`);
}
