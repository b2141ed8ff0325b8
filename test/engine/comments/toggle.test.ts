import fc from "fast-check";
import { expect, test } from "vitest";
import { toggleInPage, toggleInScript } from "../../../engine/comments/toggle";
import { tokenize } from "../../../engine/fscript/syntax";
import { BRACKETS } from "../../../engine/template";
import { applyEdits } from "../../../engine/text/problem";
import { SourceFile } from "../../../engine/text/source-file";

/** `‸` marks the cursor, or both ends of the selection. `«»` shows what is left to the editor. */
function toggled(marked: string, kind: "page" | "script" = "page") {
  const start = marked.indexOf("‸");
  const selection = { start, end: Math.max(start, marked.lastIndexOf("‸") - 1) };
  const file = new SourceFile("/a", marked.replaceAll("‸", ""));
  const toggle = kind === "page" ? toggleInPage(file, BRACKETS, selection) : toggleInScript(file, selection);
  return applyEdits(
    file.text,
    "edits" in toggle ? toggle.edits : [{ span: toggle.around, text: `«${file.slice(toggle.around)}»` }],
  );
}

test.each([
  ["markup is left to the editor", "<p>‸[[x]]</p>", "<p>«»[[x]]</p>"],
  ["so is a script on one line", "<p>[[fscript ‸1]]</p>", "<p>[[fscript «»1]]</p>"],
  ["and a blank line of a script", "[[fscript\n‸\n1]]", "[[fscript\n«»\n1]]"],
  ["a line of a script", "[[fscript\n  a‸ := 1.\n]]", '[[fscript\n  "a := 1."\n]]'],
  ["a line that holds a comment", '[[fscript\n  a‸. "why"\n]]', '[[fscript\n  "a. ""why"""\n]]'],
  ["delimiters stay outside", "[[fscript ‸a.\r\n b‸ ]]", '[[fscript "a."\r\n "b" ]]'],
  ["a long comment ends as a whole", '[[fscript\n "a.\n b‸."\n]]', "[[fscript\n a.\n b.\n]]"],
  ["a long string goes as a whole", "[[fscript\n f:'a\n b‸'\n]]", '[[fscript\n "f:\'a"\n "b\'"\n]]'],
  ["a script's first line means all of it", "x\n[[fscript‸\n a\n]]\ny", "x\n«[[fscript\n a\n]]»\ny"],
  ["a long tag is never cut", "<p>[[if\n ‸a]]</p>\ny", "«<p>[[if\n a]]</p>»\ny"],
])("%s", (_, before, after) => {
  expect(toggled(before)).toBe(after);
});

test("commenting leaves no code, and toggling again restores it", () => {
  const line = fc.constantFrom("a := 1.", '  b "why" c', "'say \"hi'", '"one\n two" d', "", 'e ""');
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const script = ["start.", ...lines, "end"].join("\n");
      const commented = toggled(`‸${script}‸`, "script");
      expect(
        tokenize(commented).filter(({ kind }) => !["comment", "whitespace", "end"].includes(kind)),
      ).toEqual([]);
      expect(toggled(`‸${commented}‸`, "script")).toBe(script);
    }),
  );
});
