import * as vscode from "vscode";
import { DEFAULT_LIMITS } from "../../engine/fscript/runtime/limits";
import type { RunSettings } from "../../engine/report";
import { delimitersNamed } from "../../engine/template/delimiters";
import { isRuling } from "../../engine/template/rulings";

const SECTION = "dayliteReport";

export function previewSetting(
  name: "scenario" | "openOnStartup" | "highlightCursor",
  scope?: vscode.Uri,
): unknown {
  return vscode.workspace.getConfiguration(`${SECTION}.preview`, scope).get(name);
}

/** How report code is to run. A value that makes no sense is left out, as the settings editor will have said. */
export function runSettings(scope: vscode.Uri | undefined): RunSettings {
  const settings = vscode.workspace.getConfiguration(SECTION, scope);
  const limits = Object.keys(DEFAULT_LIMITS).flatMap((name): [string, number][] => {
    const value = settings.get(`limits.${name}`);
    return typeof value === "number" && value > 0 ? [[name, value]] : [];
  });
  return {
    limits: Object.fromEntries(limits),
    rulings: [settings.get("rulings")].flat().filter(isRuling),
    delimiters: delimitersNamed(settings.get("delimiters")),
  };
}

export function affectsRuns(change: vscode.ConfigurationChangeEvent): boolean {
  return ["limits", "rulings", "delimiters"].some((name) =>
    change.affectsConfiguration(`${SECTION}.${name}`),
  );
}
