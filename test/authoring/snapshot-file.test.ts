import fc from "fast-check";
import { expect, test } from "vitest";
import { comparable, loadSnapshot, writeSnapshot } from "../../authoring/testing/snapshot-file";
import { memoryFiles } from "../support/files";
import { mock, REPORT, withReport } from "./support";

// Authors have committed files like this one. It may gain a successor, but must never change.
const FORMAT_1 = `dlreport snapshot 1
pages-per-action: 20

== detail?name=Zoë%20%26%20Co
| Zoë & Co, 2026-03-02

== main
| <link href="dlreport://framework/default.css"><img src="dlreport://resources/logo.svg">
|
|   <a href="dlreport://report/detail?name=Zo%C3%AB%20%26%20Co">
| == main
`;

const load = (text: string, isReplacing = false) =>
  loadSnapshot(memoryFiles({ "/a.snap": Buffer.from(text) }), "/a.snap", isReplacing);

test("format 1 is written and read as it was released", () => {
  const { run, read } = withReport({
    "Main.html": `<link href="[[framework]]/default.css"><img src="[[resources]]/logo.svg">  \r\n\r\n  <a href="[[baseURL]]/detail?name=Zo%C3%AB%20%26%20Co">\n== main`,
    "Detail.html": "[[name]], [[date %Y-%m-%d]]",
    "logo.svg": "",
    "mocks/default.mock.json": mock(),
  });
  run("test", ".", "--update");
  expect(read(`${REPORT}/snapshots/default.snap`)).toBe(FORMAT_1);
  expect(run("test", ".").status).toBe(0);
});

test("any page comes back as it went in", () => {
  const piece = fc.constantFrom(
    "== a",
    "| ",
    "|",
    "\n",
    "\r",
    " ",
    "\0",
    "\ud83d",
    "\ude00",
    "\u2028",
    "é",
    "a: b",
  );
  const page = fc.array(piece).map((pieces) => comparable(pieces.join("")));
  fc.assert(
    fc.property(fc.dictionary(fc.stringMatching(/^[a-z?=]+$/), page), (texts) => {
      const snapshot = { pagesPerAction: 7, pages: new Map(Object.entries(texts)) };
      expect(load(writeSnapshot(snapshot))).toEqual(snapshot);
    }),
  );
});

test("a field that a later version added is passed over", () => {
  expect(load(FORMAT_1.replace("\n", "\nmade-by: 9.0\n"))).toEqual(load(FORMAT_1));
});

test("a later format is neither read nor replaced", () => {
  for (const isReplacing of [false, true]) {
    expect(() => load("dlreport snapshot 2\n", isReplacing)).toThrow("needs a later version");
  }
});

test.each([
  ["a merge conflict", `${FORMAT_1}<<<<<<< HEAD\n`, "<<<<<<< HEAD"],
  ["a page twice", `${FORMAT_1}== main\n`, "== main"],
  ["a bound that is no number", FORMAT_1.replace("20", "many"), "pages-per-action: many"],
  ["another tool's file", "// Jest Snapshot v1\n", "// Jest Snapshot v1"],
])("%s is refused at its line, and can be replaced", (_, text, line) => {
  const start = text.lastIndexOf(line);
  expect(() => load(text)).toThrow(
    expect.objectContaining({
      place: expect.objectContaining({ span: { start, end: start + line.length } }),
    }),
  );
  expect(load(text, true)).toBeUndefined();
});
