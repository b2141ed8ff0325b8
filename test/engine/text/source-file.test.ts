import { expect, test } from "vitest";
import { nearest } from "../../../engine/text/nearest";
import { SourceFile } from "../../../engine/text/source-file";

test.each(["\n", "\r\n", "\r"])("offsets and positions agree with the line ending %j", (ending) => {
  const file = new SourceFile("/a", ["one", "", "😀 here"].join(ending));
  const offset = file.text.indexOf("here");
  expect(file.positionAt(offset)).toEqual({ line: 2, character: 3 });
  expect(file.offsetAt({ line: 2, character: 3 })).toBe(offset);
  expect(file.offsetAt({ line: 0, character: 99 })).toBe(3);
  expect(file.offsetAt({ line: 99, character: 0 })).toBe(file.text.length);
});

test.each([
  ["peple", "people"],
  ["poeple", "people"],
  ["PEOPLE", "people"],
  ["compaines", "companies"],
  ["tip", undefined],
  ["orders", undefined],
])("the known name nearest to %s is %s", (typed, expected) => {
  expect(nearest(typed, ["people", "companies", "top"])).toBe(expected);
});
