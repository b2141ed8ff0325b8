import * as vscode from "vscode";
import { withBuffers } from "../../engine/buffers";
import { SourceFile } from "../../engine/text/source-file";
import { diskFiles } from "../../platform/disk";
import { expressionAt } from "../../preview/debug/expression-at";
import { pathOf } from "../preview/places";
import { runSettings } from "../preview/settings";
import { unsavedTexts } from "./surroundings";

export function hoveredExpression(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.EvaluatableExpression | undefined {
  const path = pathOf(document.uri);
  if (path === undefined) return undefined;
  const file = new SourceFile(path, document.getText());
  const files = withBuffers(diskFiles(), unsavedTexts());
  const span = expressionAt(file, document.offsetAt(position), files, runSettings(document.uri));
  return span && { range: new vscode.Range(document.positionAt(span.start), document.positionAt(span.end)) };
}
