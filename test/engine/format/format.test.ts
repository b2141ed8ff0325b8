import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatFile, type FormatOptions } from "../../../engine/format";
import { parseScript } from "../../../engine/fscript/syntax";
import { chooseDelimiters, parseTemplate } from "../../../engine/template";
import { applyEdits } from "../../../engine/text/problem";
import { SourceFile } from "../../../engine/text/source-file";
import { merge } from "../report/merge-page";
import { anyPage } from "../template/arbitrary-pages";
import { anyScript } from "./arbitrary-scripts";

function page(text: string, options?: FormatOptions) {
  const template = parseTemplate(text, { delimiters: chooseDelimiters(text) });
  return applyEdits(text, formatFile({ file: new SourceFile("", text), template }, options).edits);
}

const script = (text: string) =>
  applyEdits(text, formatFile({ file: new SourceFile("", text), template: undefined }).edits);

test.each([
  ["a:=1+2.b:=a  max: -3 .", "a := 1 + 2.\nb := a max:-3."],
  ["x do: [ :a:=1", undefined],
  ["{ 1,2 ,#{ 'a'->( 3 ) } } \\ #+", "{1, 2, #{'a' -> (3)} } \\ #+"],
  ["a do:[:x :y||t| t:=x]", "a do:[:x :y || t | t := x]"],
  ["a ifTrue:[b ifTrue:[^ 1]]", "a ifTrue:[b ifTrue:[^1] ]"],
  ["a ifTrue:[b.c]\nifFalse:[d]", "a ifTrue:[\n\tb.\n\tc\n] ifFalse:[d]"],
  ["a do:[:x|\nx do:[:y|\n\n y.\n\n\n z]].", "a do:[:x |\n\tx do:[:y |\n\t\ty.\n\n\t\tz\n\t]\n]."],
  ['"why"\n     a.   "trailing"\n"two\n   lines"\nb', '"why"\na. "trailing"\n"two\n   lines"\nb'],
  ["a at:1\nput:{\n1,\n2\n}", "a at:1\n\tput:{\n\t\t1,\n\t\t2\n\t}"],
  ["a add:1;add:2", "a add:1; add:2"],
  ["a@+@2 b", "a @ + @2 b"],
  ["a:=1.\r\nb do:[c.d]", "a := 1.\r\nb do:[\r\n\tc.\r\n\td\r\n]\r"],
  ["a do:[\n  b.c]", "a do:[\n  b.\n  c\n]"],
  [
    "all := objectContext objectsForEntityNamed:'Contact' qualifierLocum:'createDate >= $start' bindings:#{'start' -> start}",
    "all := objectContext objectsForEntityNamed:'Contact'\n\tqualifierLocum:'createDate >= $start'\n\tbindings:#{'start' -> start}",
  ],
  [
    "Counter:NSObject{n - (int)add:(int)k{n:=n+k.^n} + make{^self alloc init}}",
    "Counter:NSObject {\n\tn\n\t- (int)add:(int)k {\n\t\tn := n + k.\n\t\t^n\n\t}\n\t+ make {\n\t\t^self alloc init\n\t}\n}",
  ],
])("lays out the script %j", (text, expected) => {
  expect(script(text)).toBe(expected === undefined ? text : `${expected}\n`);
});

test.each([
  ["[[ name ]] [[IF  n>3 ]]a[[ Else ]]b[[endif ]]", "[[name]] [[if n > 3]]a[[else]]b[[endif]]"],
  [
    "[[foreach\n  a\tb   do ]][[identify x='a  b']][[endforeach  do]]",
    "[[foreach a b do]][[identify x = 'a  b']][[endforeach do]]",
  ],
  ["{{ baseURL }} [[ a ]] {{fscript { 1,{2} }  }}", "{{baseURL}} [[ a ]] {{fscript {1, {2} } }}"],
  ["[[ fscript  a do:[ 1 ]  ]]", "[[fscript a do:[1] ]]"],
  ["<div>\n  [[fscript a:=1.b:=2]]\n</div>", "<div>\n  [[fscript\n    a := 1.\n    b := 2\n  ]]\n</div>"],
])("tidies the page %j", (text, expected) => expect(page(text)).toBe(expected));

test.each([
  "<pre>  a,  [[a]][[b]]\n\n\n   c  </pre>",
  "[[comment  as   it is ]][[copy a  b ]][[date %d  %m ]][[ a.[[ b ]] ]]",
  "[[ k] ]] [[ if>3 ]] [[1,2],  [3,4]]",
  "[[fscript  'a\\]]'  ]]",
  '[[fscript  1  "never closed ]]',
  "[[fscript [:a|a]  printString]]",
  "[[ a ]][[if b]]",
  "[[ a ]][[fscript 1 + ]]",
])("leaves %j alone", (text) => expect(page(text)).toBe(text));

test("a selection changes only what it touches", () => {
  const text = "[[ a ]]\n[[fscript\n\tb:=1.\n\tc:=2\n]]\n[[ d ]]";
  const selection = { start: text.indexOf("c:="), end: text.indexOf("2") + 1 };
  expect(page(text, { selection })).toBe(text.replace("c:=2", "c := 2"));
});

describe("properties", () => {
  const rendered = (text: string) => {
    const { output, failure } = merge(
      text,
      { a: 1, list: [1, 2] },
      { limits: { callDepth: 20, output: 0.01 } },
    );
    return failure?.code ?? output?.replace(/0x[\da-f]+/g, "");
  };
  const words = (text: string) =>
    parseScript(text).tokens.flatMap((token) => (token.kind === "whitespace" ? [] : token.text));
  const expectHarmless = (text: string) => {
    const once = page(text);
    expect(page(once)).toBe(once);
    expect(rendered(once)).toBe(rendered(text));
  };

  test("a script keeps its tokens, joins no brackets, and is formatted once and for all", () => {
    const property = fc.property(anyScript, (text) => {
      fc.pre(parseScript(text).problems.length === 0);
      const once = script(text);
      expect(words(once)).toEqual(words(text));
      expect(script(once)).toBe(once);
      expect(once).not.toMatch(/\]\]|\}\}|\[\[|\{\{/);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test("a page with any script renders the same, and is formatted once and for all", () => {
    fc.assert(
      fc.property(anyScript, (code) => expectHarmless(`<p>\n [[fscript ${code} ]]</p>`)),
      { numRuns: 200 },
    );
  });

  test("so is a page of half-made tags", () => {
    const ending = anyPage.filter((text) => !text.includes("while"));
    fc.assert(fc.property(ending, expectHarmless), { numRuns: 1000 });
  });

  test("so is each conformance case", () => {
    const lines = readFileSync(new URL("../report/template.jsonl", import.meta.url), "utf8")
      .trim()
      .split("\n");
    for (const { template, variables, output } of lines.map((line) => JSON.parse(line))) {
      expect(merge(page(template), variables).output).toBe(output);
    }
  });
});
