import { describe, expect, test } from "vitest";
import type { ColorInformation, ColorPresentation, Hover } from "vscode-languageserver";
import { openReport } from "../support/language-client";
import { marked, textAt } from "../support/marked-text";
import { accepted } from "./completion-support";

test.each([
  [
    "<style>\np { width: [[w]]px; color: re‸ }</style>",
    "red",
    "<style>\np { width: [[w]]px; color: red }</style>",
  ],
  ['<p style="width: [[w]]%; float: le‸">', "left", '<p style="width: [[w]]%; float: left">'],
  [
    '<p style="[[more]]; top: [[y]].5em; color: #[[c]]; float: le‸">',
    "left",
    '<p style="[[more]]; top: [[y]].5em; color: #[[c]]; float: left">',
  ],
  [
    "<style>[[rules]]\n.a[[n]] { [[if a]]float: le‸[[endif]] }</style>",
    "left",
    "<style>[[rules]]\n.a[[n]] { [[if a]]float: left[[endif]] }</style>",
  ],
  ["<P STYLE='flo‸'>", "float", "<P STYLE='float: $0;'>"],
])("completes %j", async (text, label, result) => expect(await accepted(text, label)).toBe(result));

test("a property has a hover", async () => {
  const client = await openReport('[[if a]]\n<p style="wi‸dth: [[w]]%">[[endif]]');
  const { contents, range } = await client.ask<Hover>("hover");
  expect(JSON.stringify(contents)).toMatch(/width of the content area/);
  expect(textAt(client.text(), range!)).toBe("width: [[w]]%");
});

test("colours are found, but none that a tag takes part in, and can be respelled", async () => {
  const client = await openReport(
    '<style>p { color: #f00; fill: rgb(1, 2, [[if a]]3[[endif]]); top: #[[c]] }</style><p style="width: [[w]]%; color: blue">',
  );
  const found = await client.ask<ColorInformation[]>("documentColor");
  const ranges = found.map(({ range }) => range);
  expect(marked(client.text(), ranges).match(/«.*?»/g)).toEqual(["«#f00»", "«blue»"]);
  const spellings = await client.ask<ColorPresentation[]>("colorPresentation", found[0]);
  expect(spellings.map(({ label }) => label)).toContain("rgb(255, 0, 0)");
});

describe("validation", () => {
  const KNOWN = "[[identify a = 1]][[identify v = 1]][[if v]][[a]][[endif]]";
  /** Its finding shows that the CSS has been checked, where the rest is to have none. */
  const CANARY = '<i style="colr: red">';

  test.each([
    '<p style="width: [[v]]%">',
    '<p style="[[v]]">',
    '<p style="[[v]]: 1px; color: #[[v]]">',
    '<p style="[[if a]]color: red[[else]]top: 0[[endif]]">',
    '<p style="color: [[if a == "x"]]red;[[else]]blue;[[endif]] top: 0">',
    '<p style="background: url([[resources]]/Main.html); font-family: &quot;A B&quot;">',
    "<style>p { width: [[v]]px; margin: -[[v]]em [[v]].5em; color: rgb([[v]]) }</style>",
    "<style>[[v]]</style>",
    "<style>[[v]]\np { top: 0 }\n[[v]]\n@media print { p { top: 0 } }</style>",
    "<style>.row-[[v]], #[[v]] > td:nth-child([[v]]) { top: 0 }</style>",
    "<style>[[loop n 1 3 1 t]] .c[[n]] { top: [[n]]px } [[endloop t]]</style>",
    "<style>[[if a]] p { [[else]] b { [[endif]] top: 0 }</style>",
    "<style>@media (min-width: [[v]]px) { p { top: 0 } } @import '[[v]]';</style>",
    "<style>@keyframes k { [[v]]% { top: 0 } }</style>",
    "<style>p { top: [[fscript\n 1 + 2\n]]px; /* [[v]] */ }</style>",
    "<style><!-- p { -webkit-border-radius: 2px } --></style>",
    '<style type="text/less">@a: 1;</style><!-- <p style="{"> -->',
  ])("finds nothing in %j", async (text) => {
    await (await openReport(KNOWN + text + CANARY)).expectProblems(["unknownProperties «colr»"]);
  });

  test.each([
    ['<p style="width: [[v]]%; hieght: 1px">', "unknownProperties «hieght»"],
    ["😀\r\n<style>.a[[v]] {\r\n top: [[v]]px;\r\n color: ; }</style>", "css-propertyvalueexpected «;»"],
    ["<style>[[if a]]p { hieght: 0 }[[endif]]</style>", "unknownProperties «hieght»"],
  ])("finds the mistake beside the tag in %j", async (text, problem) => {
    await (await openReport(KNOWN + text)).expectProblems([problem]);
  });
});
