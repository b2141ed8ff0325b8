import { build, type PlistValue } from "plist";
import { withReferences } from "../text/character-references";
import type { Edit } from "../text/problem";
import { lineEndingOf } from "../text/text-file";
import type { Word } from "../text/span";
import { ACTIONS_KEYS } from "./info-keys";
import { entryAt, type Spot } from "./plist/layout";
import type { Plist } from "./plist/read-plist";

// These are edits to the text, so that its layout and comments stay. A binary file has no text, and gets none.

/** Changes a key or a string value, such as `Action.name` or `Action.filename`. */
export function replaceWord(plist: Plist, word: Word, text: string): Edit | undefined {
  if (plist.format === "binary") return undefined;
  if (plist.format === "xml") return { span: word.span, text: escapeXml(text) };
  const isQuoted = plist.file.text[word.span.start - 1] === '"';
  return { span: word.span, text: isQuoted ? escapeQuotes(text) : oldStyleString(text) };
}

/** Undefined also when there is no `Actions` dictionary to add to. */
export function addAction(plist: Plist, name: string, filename: string): Edit | undefined {
  const entry = entryAt(plist.root, ACTIONS_KEYS);
  const actions = entry?.value;
  if (!entry || actions?.kind !== "dict") return undefined;
  const { text } = plist.file;
  const outer = indentAt(text, entry.start);
  const lastEntry = actions.entries.at(-1);
  const step = (lastEntry && indentAt(text, lastEntry.start).slice(outer.length)) || "\t";
  const lines =
    plist.format === "xml"
      ? [
          `<key>${escapeXml(name)}</key>`,
          "<dict>",
          `${step}<key>Filename</key>`,
          `${step}<string>${escapeXml(filename)}</string>`,
          "</dict>",
        ]
      : [`${oldStyleString(name)} = {`, `${step}Filename = ${oldStyleString(filename)};`, "};"];
  const newline = lineEndingOf(text) + outer;
  const added = lines.map((line) => newline + step + line).join("");
  if (text.startsWith("/>", actions.span.end - 2))
    return { span: actions.span, text: `<dict>${added}${newline}</dict>` };
  const end = actions.content.start + plist.file.slice(actions.content).trimEnd().length;
  const separator = plist.format === "old-style" && lacksSemicolon(actions, end) ? ";" : "";
  const beforeCloser = end === actions.content.end ? newline : "";
  return { span: { start: end, end }, text: separator + added + beforeCloser };
}

/** The same values as XML, for an author who agrees to have a binary file rewritten. */
export function asXml(plist: Plist): string {
  // The value came from the same library, which is why it is known to have this type.
  return `${build(plist.value as PlistValue, { indent: "\t" })}\n`;
}

function lacksSemicolon(dictionary: Spot, end: number): boolean {
  return dictionary.entries.at(-1)?.value?.span.end === end;
}

function indentAt(text: string, offset: number): string {
  const lineStart = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? "";
}

function escapeXml(text: string): string {
  return withReferences(text, /[&<>]/g);
}

function escapeQuotes(text: string): string {
  return text.replace(/["\\]/g, "\\$&");
}

function oldStyleString(text: string): string {
  return /^\w+$/.test(text) ? text : `"${escapeQuotes(text)}"`;
}
