import type { FileEdits, Report } from "../../analysis";
import type { Edit } from "../../text/problem";
import type { Span, Word } from "../../text/span";
import type { TextFile } from "../../text/text-file";
import { replaceWord } from "../../wrapper/info-plist-edits";
import type { Plist } from "../../wrapper/plist/read-plist";
import { inUrl } from "../spelling";

/** One place where a thing is named. */
export interface Reference {
  readonly file: TextFile;
  readonly span: Span;
  /** The thing gets its name or its value here. */
  readonly defines: boolean;
  /** How this place would spell another name. Undefined where it cannot be edited, as in a binary file. */
  readonly respell: (name: string) => string | undefined;
}

export function plainReference(file: TextFile, span: Span, defines: boolean): Reference {
  return { file, span, defines, respell: (name) => name };
}

export function linkReference(report: Report, path: string, { span }: Word): Reference[] {
  const file = report.text(path);
  return file ? [{ file, span, defines: false, respell: inUrl }] : [];
}

export function plistReference(plist: Plist, word: Word, defines: boolean): Reference {
  return {
    file: plist.file,
    span: word.span,
    defines,
    respell: (name) => replaceWord(plist, word, name)?.text,
  };
}

export function byFile(edits: readonly (Edit & { readonly file: TextFile })[]): FileEdits[] {
  const changes = new Map<string, { file: TextFile; edits: Edit[] }>();
  for (const { file, span, text } of edits) {
    const change = changes.get(file.path) ?? { file, edits: [] };
    changes.set(file.path, change);
    change.edits.push({ span, text });
  }
  return [...changes.values()];
}
