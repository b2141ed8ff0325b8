import { applyEdits, type Edit } from "../text/problem";
import type { TextFile } from "../text/text-file";
import type { Diagnostic } from "./diagnostic";

export interface FixedFile {
  readonly file: TextFile;
  readonly text: string;
  readonly fixCount: number;
}

/** The file's text after each safe fix that touches no other. Checking again may find more. */
export function applySafeFixes(diagnostics: readonly Diagnostic[]): FixedFile | undefined {
  const changes = diagnostics
    .flatMap(({ fixes }) => fixes.find(({ isSafe }) => isSafe)?.changes ?? [])
    .map(({ file, edits }) => ({
      file,
      edits,
      start: edits[0]?.span.start ?? 0,
      end: edits.at(-1)?.span.end ?? 0,
    }))
    .sort((a, b) => a.start - b.start);
  const edits: Edit[] = [];
  let reached = -1;
  let fixCount = 0;
  for (const change of changes) {
    if (change.start <= reached) continue;
    edits.push(...change.edits);
    reached = change.end;
    fixCount++;
  }
  const file = changes[0]?.file;
  return file && { file, text: applyEdits(file.text, edits), fixCount };
}
