import { expect, test } from "vitest";
import { coloursIn } from "../../../engine/console/application-keys";
import { textLines } from "../../../engine/console/formats/text";
import { CONSOLE_LIBRARY } from "../../../engine/console/library";
import { formatStructure, ScriptResult } from "../../../engine/console/result";
import { Workspace } from "../../../engine/fscript/compiler";
import { Runtime } from "../../../engine/fscript/runtime";
import { compile } from "../fscript/run-script";

function resultOf(script: string) {
  const runtime = new Runtime({ library: CONSOLE_LIBRARY });
  return new ScriptResult(compile(script).run(runtime, new Workspace()), runtime);
}

const json = (script: string): unknown => JSON.parse(formatStructure(resultOf(script).structure, "json"));

test.each([
  ["'--- [Sun, 2, {a: true}]'", ["Sun", 2, { a: true }]],
  ["'---\\n- name: Earth\\n  radius : 6371'", [{ name: "Earth", radius: 6371 }]],
  ["'---\\r\\na:\\r\\n - b\\r\\n'", { a: ["b"] }],
  ["'--- {a: &x [1], b: *x, c: ~}'", { a: [1], b: [1], c: null }],
])("%s is read as a structure", (script, expected) => {
  expect(json(script)).toEqual(expected);
});

test.each(["--- [a, b", "--- *nowhere", "--- &a [*a]", "---", "-----", " --- [a]", "[a, b]", "--- a\n--- b"])(
  "%j stays text",
  (text) => {
    expect(json(`'${text}'`)).toBe(text);
  },
);

test("YAML whose aliases multiply without end stays text", () => {
  const levels = Array.from({ length: 12 }, (_, at) => `l${at + 1}: &l${at + 1} [${`*l${at}, `.repeat(9)}]`);
  const text = `---\nl0: &l0 [a]\n${levels.join("\n")}`;
  expect(json(`'${text}'`)).toBe(text);
});

test.each([
  ["{1, 2.5, 'a', true, nil, NSNull null}", [1, 2.5, "a", true, null, null]],
  ["#{1 -> 'number', '1' -> 'text'}", { 1: "number", "1 (2)": "text" }],
  ["NSSet setWithArray:{1}", [1]],
  ["NSDate dateWithTimeIntervalSince1970:86400", "1970-01-02T00:00:00Z"],
  ["a := {1}. a add:a. a", [1, "…"]],
  ["a := {1}. {a, a}", [[1], [1]]],
  ["[:x | x]", "[:x | x]"],
])("%s as a structure", (script, expected) => {
  expect(json(script)).toEqual(expected);
});

test("application keys count in any letter case, and come in KosmicTask's order", () => {
  const result = resultOf(
    "#{'KOSMICERROR' -> 'late', 'kosmicstyle' -> 'color:red', 'KosmicInfo' -> 'two', 'kosmicDATA' -> {1, 2}, 'kosmicname' -> 'Sums'}",
  );
  expect(formatStructure(result.structure, "text")).toBe("Sums\n1\n2\ntwo\nlate\n");
  expect([result.name, result.errors]).toEqual(["Sums", ["late"]]);
});

test("errors and files are found at any depth, and other keys that start with kosmic are ordinary", () => {
  const result = resultOf(
    "{#{'kosmicError' -> 1}, #{'a' -> #{'KosmicFile' -> {'x', 'y', 'x'}}, 'kosmicErrors' -> 2}}",
  );
  expect([result.errors, result.filePaths]).toEqual([["1"], ["x", "y"]]);
  expect(resultOf("'--- {kosmicError: ~}'").errors).toEqual([]);
});

test("a style colours its own data, and an inner style wins", () => {
  const { structure } = resultOf(
    '\'--- {kosmicStyle: "color:red;", kosmicInfo: i, kosmicData: [a, {kosmicData: b, kosmicStyle: "color:blue"}, c]}\'',
  );
  expect(Array.from(textLines(structure), ({ text, colours }) => [text, colours.color])).toEqual([
    ["a", "red"],
    ["b", "blue"],
    ["c", "red"],
    ["i", undefined],
  ]);
});

test.each([
  ["COLOR : Blue; font-size: 18pt; background-color: #ff0", { color: "blue", background: "#ff0" }],
  ["color: rgb(1, 2, 3); position: fixed; display: none", { color: "rgb(1, 2, 3)" }],
  ["background: url(picture.png); color: var(--other)", {}],
  ['color: red"><b>; background: red url(a)', {}],
])("of the style %j only colours are kept", (style, expected) => {
  expect(coloursIn(style)).toEqual(expected);
});
