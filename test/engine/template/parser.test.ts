import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  BRACES,
  BRACKETS,
  chooseDelimiters,
  detectDelimiters,
  expressionsOf,
  isBlock,
  keyPathsOf,
  parseTemplate,
  sectionsOf,
  tagAt,
  type Node,
} from "../../../engine/template";
import type { Span } from "../../../engine/text/span";
import { merge } from "../report/merge-page";
import { anyPage } from "./arbitrary-pages";

const slice = (text: string, { start, end }: Span) => text.slice(start, end);

describe("one mistake gives one message, on the text between « and »", () => {
  test.each([
    ["mismatched-tag", "[[foreach a b rows]]«[[endforeach row]]»"],
    ["mismatched-tag", "[[foreach a b rows]]«[[endforeach]]»"],
    ["mismatched-tag", "[[foreach a b do]]«[[endloop do]]»"],
    ["mismatched-tag", "[[foreach a b do]][[foreach c d in]]«[[endforeach do]]»[[endforeach do]]"],
    ["mismatched-tag", "[[foreach a b x]][[foreach c d y]]«[[endforeach x]]»[[endforeach y]]"],
    ["mismatched-tag", "[[foreach a b do]][[if a]]«[[endforeach do]]»[[endif]]"],
    ["mismatched-tag", "[[if a]][[foreach a b do]]«[[endif]]»[[endforeach do]]"],
    ["unclosed-block", "[[foreach a b do]]«[[if a]]»[[endforeach do]][[if c]][[endif]]"],
    ["unclosed-block", "[[if a]]«[[foreach a b do]]»[[else]][[endif]]"],
    ["unclosed-block", "[[foreach a b x]]«[[foreach c d y]]»[[endforeach x]]"],
    ["unclosed-block", "[[if a]]«[[if b]]»[[else]][[else]][[endif]]"],
    ["unclosed-block", "[[if a]]«[[loop i 1 2 1 t]]»[[foreach a b do]][[endforeach do]][[endif]]"],
    ["stray-end", "[[foreach a b do]]«[[endif]]»[[endforeach do]]"],
    ["stray-end", "[[if a]]«[[endforeach do]]»[[endif]]"],
    ["stray-end", "«[[else]]»[[endif]]"],
    ["malformed-command", "«[[foreach a b]]»[[endforeach do]]"],
    ["malformed-command", "«[[loop i 1 2 t]]»[[endloop t]]"],
    ["malformed-command", "«[[if]]»[[else]][[endif]]"],
    ["unclosed-tag", "«[[»foreach t project.\n<b>[[t]]</b>"],
    ["unclosed-tag", "«[[»if a\n[[t]][[endif]]"],
    ["unclosed-tag", '<a href="«[[»baseURL]/x">[[a]]</a>'],
    ["unclosed-tag", "«[[»fscript a := 'b\n<p>[[a]]</p>"],
    ["unclosed-tag", "[[foreach a b do]]«[[»endforeach "],
    ["unclosed-tag", "[[if a]]«[[»endif] [[b]]"],
    ["unclosed-tag", "«[[»foreach a b do] [[a]][[endforeach do]]"],
    ["incomplete-comparison", "[[if a «===» 0]][[endif]]"],
    ["logical-operator", "[[if a «and» b or c]][[endif]]"],
    ["nested-block", "«[[if [[a]] == 1]]»[[else]][[endif]]"],
    ["delimiter-in-script", "[[fscript a ifTrue:[b ifTrue:[1«]]». c ]]"],
    ["delimiter-in-script", "[[fscript a do:[1«]]»]"],
    ["delimiter-in-script", "[[fscript a := «[[1] value, [2]]» ]]"],
    ["array-read-as-tag", "😀\r\nvar m = «[[1, 2], [3, 4]]»;"],
    ["miscmerge-only", "[[«while» a + 1]][[endwhile]]"],
    ["too-deep", `${"[[if a]]".repeat(200)}«[[if b]]»[[if c]]${"[[endif]]".repeat(202)}`],
  ])("%s: %s", (code, marked) => {
    const text = marked.replace(/[«»]/g, "");
    const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
    expect(parseTemplate(text).problems).toMatchObject([{ code, span }]);
  });
});

test("a mismatch points at its opener, and names the end tag in the file's delimiters", () => {
  const text = "{{loop i 1 2 1 up}}{{endloop down}}";
  const [problem] = parseTemplate(text, { delimiters: BRACES }).problems;
  expect(slice(text, problem!.related![0]!.span)).toBe("{{loop i 1 2 1 up}}");
  expect(problem!.message).toContain("{{endloop up}}");
});

test("a half-typed tag keeps its parts, and the tags after it", () => {
  const text = "[[foreach t project.\n[[t.title]]";
  const template = parseTemplate(text);
  const end = text.indexOf("\n");
  expect(tagAt(template, end)).toMatchObject({
    kind: "foreach",
    variable: { text: "t" },
    list: { segments: [{ text: "project" }, { text: "", span: { start: end, end } }] },
  });
  expect(template.body).toMatchObject([{ kind: "foreach", body: [{ kind: "text" }, { kind: "field" }] }]);
});

test("spans stay true after an escaped delimiter in a script", () => {
  const text = "<p>[[fscript a := 'x\\]]'. later]]";
  const [tag] = parseTemplate(text).tags;
  expect(tag!.kind === "fscript" && slice(text, tag.script.statements[1]!.span)).toBe("later");
});

describe("detecting the delimiters", () => {
  test.each([
    ["[[baseURL]] {{name}}", BRACKETS],
    ["var m = [[1,2],[3,4]]; {{ resources }}", BRACES],
    ["{{FOREACH a b do}} [[date, 1],[index, 2]]", BRACES],
    ["{{date}}", BRACES],
    ["[[baseURL]] {{#if a}}{{baseURL}}{{else}}{{resources}}{{/if}}", BRACKETS],
    ["[[date]] {{if late}}a{{else}}b{{/if}}", BRACKETS],
    ["{{#if open}}a{{else}}{{date}}{{/if}}", undefined],
    ["{{baseURL}} \\{{#if a}}\\{{/if}}", BRACES],
    ["[[framework]] {{if a}}{{else}}{{/if}} {{if b}}{{else}}{{/if}}", BRACKETS],
    ["\\[[baseURL]] {{if a}}", BRACES],
    ["[[1,2]] a = {b: {c: 1}}; {{name}} [[resources, 1]]", undefined],
  ])("%s", (text, expected) => expect(detectDelimiters(text)).toBe(expected));

  test("falls back on the other pages, then on brackets", () => {
    expect(chooseDelimiters("{{name}}", () => ["", "{{baseURL}}"])).toBe(BRACES);
    expect(chooseDelimiters("{{name}}", () => [""])).toBe(BRACKETS);
  });
});

function leaves(nodes: readonly Node[]): Span[] {
  return nodes.flatMap((node) => {
    if (!isBlock(node)) return [node.span];
    const parts = sectionsOf(node).flatMap(({ opener, body }) => [opener.span, ...leaves(body)]);
    if (node.closer) parts.push(node.closer.span);
    expect(node.span).toEqual({ start: parts[0]!.start, end: parts.at(-1)!.end });
    return parts;
  });
}

test("any text parses, its spans tile it, and its words are where they say", () => {
  const property = fc.property(anyPage, (text) => {
    const { body, tags, problems } = parseTemplate(text);
    const spans = leaves(body);
    expect(spans.map(({ start }) => start)).toEqual([0, ...spans.map(({ end }) => end)].slice(0, -1));
    expect(spans.at(-1)?.end ?? 0).toBe(text.length);
    for (const { span } of problems) expect(span.start <= span.end && span.end <= text.length).toBe(true);
    const words = tags
      .flatMap(expressionsOf)
      .flatMap(keyPathsOf)
      .flatMap(({ segments }) => segments);
    for (const word of words)
      expect(slice(text, word.span).replaceAll("\\", "")).toBe(word.text.replaceAll("\\", ""));
  });
  fc.assert(property, { numRuns: 2000 });
});

test("a page fails to parse for rendering only if the editor shows an error, and else has the same tree", () => {
  const property = fc.property(anyPage, (text) => {
    const edited = parseTemplate(text);
    fc.pre(edited.problems.every(({ severity }) => severity !== "error"));
    expect(parseTemplate(text, { recover: false })).toEqual(edited);
  });
  fc.assert(property, { numRuns: 500 });
});

test("any text renders or fails with a place", () => {
  const property = fc.property(anyPage, (text) => {
    const { output, failure } = merge(
      text,
      { a: 1, list: [1, 2] },
      { limits: { time: 0.02 }, observe: true },
    );
    expect(output !== undefined || failure.span.end <= text.length).toBe(true);
  });
  fc.assert(property, { numRuns: 500 });
});
