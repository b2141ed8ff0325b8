import { describe, expect, test } from "vitest";
import { asDayliteScript } from "../../../engine/console/daylite-script";
import { scriptAt } from "../../../engine/console/script-at";
import { BRACES, BRACKETS, type Delimiters } from "../../../engine/template";

/** `«` and `»` mark the selection. */
function chosen(marked: string, delimiters?: Delimiters) {
  const selection = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  const script = scriptAt(marked.replace(/[«»]/g, ""), selection, delimiters);
  if (typeof script === "string") return script;
  const { text, before, span } = script;
  return [before, span].flatMap((part) => (part ? text.slice(part.start, part.end).trim() : []));
}

describe("what Run F-Script runs", () => {
  test.each([
    ["a := 1.«» a", ["a := 1. a"]],
    ["a := 1.« »a", ["a := 1. a"]],
    ["a := 1. «2 + 3»", ["2 + 3"]],
  ])("in the file %s", (marked, expected) => {
    expect(chosen(marked)).toEqual(expected);
  });

  test.each([
    ["[[fscript 1]]<p>[[fscript 2«» + 3]]", ["2 + 3"]],
    ["[[fscript 1]]«»<p>", ["1"]],
    ["«<p>[[fscript 1]]</p>»", ["1"]],
    ["[[fscript a := 1. b := 2. c := «a + b». d]]", ["a := 1. b := 2", "a + b"]],
    ["[[fscript 1]][[«person».name]]", ["person"]],
    ["[[fscript 1]]«person»", ["person"]],
    ["\\[[ [[fscript a := '\\]]'. «a ++ '\\[['»]]", ["a := ']]'", "a ++ '[['"]],
    ["<p>«»[[name]]", "none"],
    ["[[fscript 1 +«» [[n]] ]]", "built"],
  ])("in the page %s", (marked, expected) => {
    expect(chosen(marked, BRACKETS)).toEqual(expected);
  });

  test("in a page with braces", () => {
    expect(chosen("[[fscript 1]]{{fscript «»2}}", BRACES)).toEqual(["2"]);
  });
});

test("a Daylite script escapes quotes and backslashes, and keeps its lines", () => {
  expect(asDayliteScript(`"Say é" a := 'x\\ny'.\r\na`)).toBe(
    `tell application "Daylite"\n\teval "\\"Say é\\" a := 'x\\\\ny'.\na"\nend tell\n`,
  );
});
