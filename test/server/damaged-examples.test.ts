import fc from "fast-check";
import { expect, test } from "vitest";
import { type Position, type Range, ResponseError } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { damage, EXAMPLES } from "../support/examples";
import { type LanguageClient, openReport } from "../support/language-client";
import { CURSOR, positionIn } from "../support/marked-text";

const FEATURES = `completion hover signatureHelp definition references documentHighlight prepareRename rename
  codeAction documentSymbol foldingRange linkedEditingRange onTypeFormatting documentLink semanticTokens/full
  inlayHint codeLens`.split(/\s+/);
const REFUSED = -32803;

test("there are examples to damage", () => expect(EXAMPLES.length).toBeGreaterThan(1));

test.each(EXAMPLES)(
  "every feature answers within the text when $name is cut and damaged",
  async ({ files }) => {
    const names = Object.keys(files).filter((name) => /\.(html|plist|js|json)$/.test(name));
    const client = await openReport(files);
    const runs = Number(process.env.DAMAGE_RUNS ?? 60);
    for (const [name, spoil] of fc.sample(fc.tuple(fc.constantFrom(...names), damage), runs)) {
      const text = files[name]!;
      const [before, after] = spoil(text);
      const damaged = before + CURSOR + after;
      const where = `${name} at ${JSON.stringify(before.slice(-40) + CURSOR + after.slice(0, 40))}`;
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
