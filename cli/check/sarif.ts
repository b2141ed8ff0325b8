import path from "node:path";
import { pathToFileURL } from "node:url";
import { RULES, type Diagnostic, type Fix } from "../../engine/analysis";
import type { Severity } from "../../engine/text/problem";
import type { SourceFile } from "../../engine/text/source-file";
import type { Span } from "../../engine/text/span";
import { version } from "../../package.json";
import { displayPath } from "../problems";
import { regionOf } from "./region";

const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "note", hint: "note" };
const ROOT = "%SRCROOT%";

/** SARIF 2.1.0, which code-scanning services read. */
export function asSarif(diagnostics: readonly Diagnostic[]): object {
  const rules = [...RULES.values()].map(({ code, severity, summary, explanation }) => ({
    id: code,
    shortDescription: { text: summary },
    help: { text: explanation, markdown: explanation },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const run = {
    tool: { driver: { name: "dlreport", version, rules } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(path.join(process.cwd(), path.sep)).href } },
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: diagnostics.map(resultOf),
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}

function resultOf({ file, span, code, severity, message, related = [], fixes }: Diagnostic): object {
  const edits = fixes.filter(({ changes, creates }) => changes.length > 0 && creates.length === 0);
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: { text: message },
    locations: [locationOf(file, span)],
    relatedLocations: related.map((each, id) => ({
      id,
      ...locationOf(file, each.span),
      message: { text: each.message },
    })),
    fixes: edits.map(fixOf),
  };
}

function fixOf({ title, changes }: Fix): object {
  return {
    description: { text: title },
    artifactChanges: changes.map(({ file, edits }) => ({
      artifactLocation: artifactOf(file),
      replacements: edits.map(({ span, text }) => ({
        deletedRegion: regionOf(file, span),
        insertedContent: { text },
      })),
    })),
  };
}

function locationOf(file: SourceFile, span: Span): object {
  return { physicalLocation: { artifactLocation: artifactOf(file), region: regionOf(file, span) } };
}

function artifactOf(file: SourceFile): object {
  const shown = displayPath(file.path);
  if (path.isAbsolute(shown)) return { uri: pathToFileURL(shown).href };
  return { uri: shown.split(path.sep).map(encodeURIComponent).join("/"), uriBaseId: ROOT };
}
