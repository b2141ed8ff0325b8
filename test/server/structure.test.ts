import { describe, expect, test } from "vitest";
import type {
  CodeLens,
  DocumentSymbol,
  FoldingRange,
  InlayHint,
  SemanticTokens,
  SemanticTokensOptions,
  SymbolInformation,
} from "vscode-languageserver";
import { report, scratchFolder } from "../support/files";
import { LanguageClient, openReport } from "../support/language-client";
import { edited, positionIn } from "../support/marked-text";

const PAGE = `[[fscript
  "Everyone,
   in any order"
  all := objectContext objectsForEntityNamed:'Contact'.
  all do:[:each |
    limit := 5.
    each cachedName length
  ].
  globals setPeople:all
]]
[[foreach person people do]]
  [[if personIndex]]
    [[identify city = person.defaultGeoAddress.city]]
  [[else]]
    "[[baseURL]]/main?a=[[unknown]]"
  [[endif]]
[[endforeach do]]`;

describe("the outline", () => {
  const lines = (symbols: DocumentSymbol[], indent = ""): string[] =>
    symbols.flatMap(({ name, detail, children = [] }) => [
      indent + name + (detail ? ` (${detail})` : ""),
      ...lines(children, `${indent}  `),
    ]);

  test("nests blocks, scripts and what they set", async () => {
    expect(lines(await (await openReport(PAGE)).ask("documentSymbol"))).toEqual([
      "fscript",
      "  all (array of Contact)",
      "  limit (number)",
      "  people (array of Contact)",
      "foreach person people do",
      "  if personIndex",
      "    city (string)",
    ]);
  });

  test("lists the actions of Info.plist, and a script's classes", async () => {
    const client = await openReport({
      "Main.html": "",
      "a.fscript": "Tally : NSObject { - add:n { ^ n } }‸",
    });
    expect(lines(await client.ask("documentSymbol"))).toEqual(["Tally (NSObject)", "  add:"]);
    await client.open("Info.plist");
    expect(lines(await client.ask("documentSymbol"))).toEqual(["main (Main.html)"]);
  });

  test("is flat for an editor that has no tree", async () => {
    const symbols = await (
      await openReport(PAGE, { capabilities: {} })
    ).ask<SymbolInformation[]>("documentSymbol");
    expect(symbols.at(-1)).toMatchObject({ name: "city", containerName: "if personIndex" });
  });
});

test("workspace symbols are the actions and globals of every report, open or not", async () => {
  const folder = scratchFolder({
    ...report("one/A.dl4wreport", { "Main.html": PAGE }),
    ...report("two/B.dl4wreport", { "People.html": "staff" }),
  });
  const client = await LanguageClient.start(folder, { roots: [`${folder}/one`] });
  const search = async () => {
    const found = await client.connection.sendRequest<SymbolInformation[]>("workspace/symbol", {
      query: "PPL",
    });
    return found.map(({ location }) => client.show(location));
  };
  expect(await search()).toEqual(["one/A.dl4wreport/Main.html: globals «setPeople:»all"]);
  const event = {
    added: [{ uri: client.uri("two"), name: "two" }],
    removed: [{ uri: client.uri("one"), name: "one" }],
  };
  await client.notify("workspace/didChangeWorkspaceFolders", { event });
  expect(await search()).toEqual(["two/B.dl4wreport/People.html: «»staff"]);
});

test("folding hides content and keeps each end tag in sight", async () => {
  const folds = await (await openReport(PAGE)).ask<FoldingRange[]>("foldingRange");
  const line = (at: number) => PAGE.split("\n")[at]!.trim();
  expect(
    folds.map(({ startLine, endLine, kind }) => `${line(startLine)} … ${kind ?? line(endLine + 1)}`),
  ).toEqual([
    "[[fscript … ]]",
    '"Everyone, … comment',
    "all do:[:each | … ].",
    "[[foreach person people do]] … [[endforeach do]]",
    "[[if personIndex]] … [[else]]",
    "[[else]] … [[endif]]",
  ]);
});

test("semantic tokens mark the names whose meaning is known", async () => {
  const client = await openReport(PAGE);
  const { legend } = client.initializeResult.capabilities.semanticTokensProvider as SemanticTokensOptions;
  const { data } = await client.ask<SemanticTokens>("semanticTokens/full");
  const tokens = [];
  for (let [at, line, column] = [0, 0, 0]; at < data.length; at += 5) {
    const [down, right, length, type, bits] = data.slice(at, at + 5) as [
      number,
      number,
      number,
      number,
      number,
    ];
    [line, column] = [line + down, down > 0 ? right : column + right];
    const traits = legend.tokenModifiers.filter((_, bit) => bits & (1 << bit));
    tokens.push(
      [PAGE.split("\n")[line]!.slice(column, column + length), legend.tokenTypes[type], ...traits].join(" "),
    );
  }
  expect(tokens).toEqual(
    expect.arrayContaining([
      "objectContext variable readonly defaultLibrary",
      "objectsForEntityNamed: method",
      "Contact type",
      "each parameter declaration",
      "cachedName property",
      "people variable static",
      "main function",
    ]),
  );
  expect(tokens.join()).not.toContain("unknown");
});

test("inlay hints give the types that the text does not show", async () => {
  const range = { start: positionIn(PAGE, 0), end: positionIn(PAGE, PAGE.length) };
  const hints = await (await openReport(PAGE)).ask<InlayHint[]>("inlayHint", { range });
  const shown = edited(
    PAGE,
    hints.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: `«${label}»`,
    })),
  );
  expect(shown.match(/\w+«.*?»/g)).toEqual([
    "all«: array of Contact»",
    "each«: Contact»",
    "person«: Contact»",
    "city«: string»",
  ]);
});

test("a code lens previews an action's page, and no other", async () => {
  const client = await openReport({ "Main.html": "", "parts/Foot.html": "" });
  const [lens] = await client.ask<CodeLens[]>("codeLens");
  expect(lens!.command).toEqual({
    title: 'Preview action "main"',
    command: "dayliteReport.openPreview",
    arguments: [client.uri()],
  });
  await client.open("parts/Foot.html");
  expect(await client.ask("codeLens")).toEqual([]);
});
