import fc from "fast-check";
import { expect, test } from "vitest";
import { LineReader } from "../../../engine/console/line-reader";
import { PIECE_SIZE } from "../../../engine/console/script-files";
import { Budget, DEFAULT_LIMITS } from "../../../engine/fscript/runtime";

const budget = () => new Budget({ ...DEFAULT_LIMITS, time: 100 });

function open(bytes: Uint8Array) {
  const source = {
    pieces: 0,
    next: () => bytes.subarray(source.pieces * PIECE_SIZE, ++source.pieces * PIECE_SIZE),
    close: () => undefined,
  };
  return { source, reader: new LineReader(source) };
}

function linesOf(bytes: Uint8Array) {
  const { reader } = open(bytes);
  const lines = [];
  for (let line; (line = reader.nextLine(budget())) !== undefined;) lines.push(line);
  return lines;
}

test.each([
  ["", []],
  ["\n", [""]],
  ["a", ["a"]],
  ["a\n\nb\n", ["a", "", "b"]],
  ["a\r\nb\rc", ["a", "b", "c"]],
])("the lines of %j", (text, lines) => {
  expect(linesOf(Buffer.from(text))).toEqual(lines);
});

test("a line ending or a character may lie across two pieces, in any encoding", () => {
  const encodings = {
    "UTF-8": (text: string) => Buffer.from(text),
    "UTF-8 with a mark": (text: string) => Buffer.from(`\ufeff${text}`),
    "UTF-16": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16, big end first": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(encodings)),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 0, max: 14 }),
      (encode, ending, short) => {
        const lines = ["x".repeat(PIECE_SIZE - short), "é😀", "", "last"];
        expect(linesOf(encode(lines.join(ending)))).toEqual(lines);
      },
    ),
  );
});

test("a Windows code page is recognised, even where its first accent comes late or last", () => {
  const long = "x".repeat(PIECE_SIZE * 2);
  expect(linesOf(Buffer.from("café", "latin1"))).toEqual(["café"]);
  expect(linesOf(Buffer.from(`${long}\nRésumé été`, "latin1"))).toEqual([long, "Résumé été"]);
  const toTheEdge = `${"x".repeat(PIECE_SIZE - 4)}café`;
  expect(linesOf(Buffer.from(toTheEdge, "latin1"))).toEqual([toTheEdge]);
  expect(linesOf(Buffer.from(`${toTheEdge} été`, "latin1"))).toEqual([`${toTheEdge} été`]);
});

test("only as much is read as the lines asked for need", () => {
  const { source, reader } = open(Buffer.from("line\n".repeat(PIECE_SIZE)));
  expect([reader.nextLine(budget()), source.pieces]).toEqual(["line", 1]);
  reader.close();
  expect([reader.nextLine(budget()), source.pieces]).toEqual([undefined, 1]);
});
