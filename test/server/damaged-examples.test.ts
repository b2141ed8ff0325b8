import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type Position, type Range, ResponseError } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { baseName, relativeTo } from "../../engine/paths";
import { filesUnder, wrappersUnder } from "../../engine/wrapper/walk";
import { diskFiles } from "../../platform/disk";
import { enginePath } from "../../platform/paths";
import { ROOT } from "../support/files";
import { type LanguageClient, openReport } from "../support/language-client";
import { CURSOR, positionIn } from "../support/marked-text";

const FEATURES = `completion hover signatureHelp definition references documentHighlight prepareRename rename
  codeAction documentSymbol foldingRange linkedEditingRange onTypeFormatting documentLink semanticTokens/full
  inlayHint codeLens`.split(/\s+/);
const SCRAPS = [
  ..."[]{}'\"().:;|$@<>/?&=\\ \n\r😀",
  "[[",
  "]]",
  "{{",
  "}}",
  "[[if ",
  "[[endif]]",
  "[[fscript ",
  ":=",
  "#{",
];
const REFUSED = -32803;

const damage = fc.record({
  file: fc.nat(),
  /** As a share of the text's length. */
  place: fc.noBias(fc.integer({ min: 0, max: 1e6 })),
  removed: fc.oneof(fc.constant(0), fc.nat(40), fc.constant(Infinity)),
  typed: fc.array(fc.constantFrom(...SCRAPS), { maxLength: 2 }),
});

const examples = wrappersUnder(diskFiles(), enginePath(`${ROOT}/examples`));

test("there are examples to damage", () => expect(examples.length).toBeGreaterThan(1));

test.each(examples.map((folder) => [baseName(folder), folder]))(
  "every feature answers within the text when %s is cut and damaged",
  async (_, folder) => {
    const tree = Object.fromEntries(
      filesUnder(diskFiles(), folder).map((path) => [relativeTo(folder, path)!, readFileSync(path, "utf8")]),
    );
    const names = Object.keys(tree).filter((name) => /\.(html|plist|js|json)$/.test(name));
    const client = await openReport(tree);
    for (const { file, place, removed, typed } of fc.sample(damage, Number(process.env.DAMAGE_RUNS ?? 60))) {
      const name = names[file % names.length]!;
      const text = tree[name]!;
      const at = Math.round((place / 1e6) * text.length);
      const damaged = text.slice(0, at) + typed.join("") + CURSOR + text.slice(at + removed);
      const where = `${name} at ${JSON.stringify(damaged.slice(Math.max(0, at - 40), at + 40))}`;
      client.published.delete(name);
      await client.open(name, damaged);
      for (const feature of FEATURES) {
        expect(strayRanges(client, await ask(client, feature)), `${feature} in ${where}`).toEqual([]);
      }
      expect(strayRanges(client, await client.diagnostics()), `diagnostics in ${where}`).toEqual([]);
      client.published.delete(name);
      await client.open(name, text);
      await client.diagnostics();
    }
  },
);

function ask(client: LanguageClient, feature: string) {
  const range = { start: positionIn("", 0), end: positionIn(client.text(), Infinity) };
  const params = { range, newName: "renamed", ch: "]", options: { tabSize: 2, insertSpaces: true } };
  const context = { includeDeclaration: true, diagnostics: [] };
  return client.ask(feature, { ...params, context }).catch((error: unknown) => {
    if (!(error instanceof ResponseError && error.code === REFUSED)) throw error;
  });
}

/** Every range in an answer that is backwards, or has an end that is no place in its file. */
function strayRanges(client: LanguageClient, answer: unknown, name = client.current): Range[] {
  if (typeof answer !== "object" || answer === null) return [];
  const { uri, textDocument, start, end } = answer as Range & {
    uri?: string;
    textDocument?: { uri: string };
  };
  if (start && end) {
    // A file that a fix creates has no text yet.
    if (end.line + end.character === 0) return [];
    const document = TextDocument.create("", "", 0, client.text(name));
    const exists = (position: Position) =>
      JSON.stringify(document.positionAt(document.offsetAt(position))) === JSON.stringify(position);
    return exists(start) && exists(end) && document.offsetAt(start) <= document.offsetAt(end)
      ? []
      : [{ start, end }];
  }
  return Object.entries(answer).flatMap(([key, part]) => {
    const owner = key.startsWith("file:") ? key : (uri ?? textDocument?.uri);
    return strayRanges(client, part, owner ? client.nameOf(owner) : name);
  });
}
