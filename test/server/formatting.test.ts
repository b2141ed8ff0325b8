import { expect, test } from "vitest";
import type { TextEdit } from "vscode-languageserver";
import type { Tree } from "../support/files";
import { openReport } from "../support/language-client";
import { edited } from "../support/marked-text";

const options = { insertSpaces: true, tabSize: 2 };

async function formatted(files: string | Tree, params: object = { options }) {
  const client = await openReport(files);
  const feature = "range" in params ? "rangeFormatting" : "formatting";
  return edited(client.text(), await client.ask<TextEdit[]>(feature, params));
}

test("a page's tags are tidied, and its meaningful spacing is kept", async () => {
  expect(await formatted("<pre>😀  a,[[ a ]][[ b ]]\r\n\r\n [[fscript a:=1.b:=2]]  </pre>")).toBe(
    "<pre>😀  a,[[a]][[b]]\r\n\r\n [[fscript\r\n   a := 1.\r\n   b := 2\r\n ]]  </pre>",
  );
});

test("a script is indented as the editor asks", async () => {
  const withTabs = { options: { insertSpaces: false, tabSize: 4 } };
  expect(await formatted({ "a.fscript": "‸a do:[\n  b.c]" }, withTabs)).toBe("a do:[\n\tb.\n\tc\n]\n");
});

test("a selection is formatted alone", async () => {
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  expect(await formatted("[[ a ]]\n[[ b ]]\n[[ c ]]", { options, range })).toBe("[[ a ]]\n[[b]]\n[[ c ]]");
});

test.each([
  ["a page with a syntax error", { "Main.html": "‸[[ a ]][[if b]]" }],
  ["a page that is no action", { "Main.html": "", "parts/Served.html": "‸[[ a ]]" }],
  ["JavaScript", { "Main.html": "", "a.js": "‸x = [[ a ]]" }],
])("%s is left alone", async (_, files) => {
  expect(await (await openReport(files)).ask("formatting", { options })).toEqual([]);
});
