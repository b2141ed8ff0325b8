import fc from "fast-check";
import { defaultTreeAdapter, parse, serialize } from "parse5";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../../engine/text/source-file";
import { BODY, STAMP } from "../../preview/protocol/page-messages";
import { createRenderService } from "../../preview/render/render-service";
import { MergedPage } from "../../preview/sync/merged-page";
import { report, scratchFolder } from "../support/files";
import { mock } from "./support";

/** Renders `source` as a page, and asks about it with `‸` marking places in excerpts. */
function rendered(source: string) {
  const variables = {
    people: [
      { name: "Ada", city: "Oslo" },
      { name: "Bo &amp; Co", city: "" },
    ],
  };
  const tree = { "Main.html": source, "mocks/default.mock.json": mock({ variables }) };
  const folder = `${scratchFolder(report("R.dl4wreport", tree))}/R.dl4wreport`;
  const service = createRenderService();
  const situation = {
    folder,
    buffers: new Map(),
    data: undefined,
    writes: [],
    picked: undefined,
    settings: {},
  };
  const address = { root: "http://127.0.0.1/x", action: "main", arguments: [] };
  const outcome = service.run(
    { run: 1, situation, address, asPage: true },
    { interrupted: () => false, progress() {} },
  );
  const { html } = outcome;
  const cursor = (excerpt: string) => ({
    path: `${folder}/Main.html`,
    offset: source.indexOf(excerpt.replace("‸", "")) + excerpt.indexOf("‸"),
  });
  return {
    outcome,
    marked(excerpt: string) {
      const { elements, texts } = service.partsAt({ run: 1, cursor: cursor(excerpt) })!;
      const tagAt = (offset: number) => (offset === BODY ? "<body>" : /<[^>]*>/.exec(html.slice(offset))![0]);
      return [
        ...elements.map(tagAt),
        ...texts.map(({ element, start, end }) => `${tagAt(element)} ${start}-${end}`),
      ];
    },
    sourceOf(tag: string, text: { node: number; offset: number } | null) {
      const link = service.sourceOfPoint({ run: 1, point: { element: html.lastIndexOf(tag), text } })!;
      const file = new SourceFile("", source);
      const [start, end] = [
        file.offsetAt(link),
        file.offsetAt({ line: link.endLine, character: link.endCharacter }),
      ];
      return start < end ? source.slice(start, end) : `‸${source.slice(start, start + 4)}`;
    },
    valueAt(excerpt: string) {
      const node = service.valueAt({ run: 1, cursor: cursor(excerpt) })?.node;
      return node && `${node.name} = ${node.summary}`;
    },
  };
}

const TABLE = [
  "<h1>People</h1><table>[[foreach p people rows]]",
  '<tr id="r[[pIndex]]"><td>&lt;[[p.name]]&gt;\r\nof <b>[[p.city]]</b> town</td></tr>',
  "[[endforeach rows]]</table>[[fscript n := 6 * 7. n]]",
].join("\r\n");

describe("from the cursor to the page", () => {
  test.each([
    ["<h1>Pe‸ople", ["<h1>"]],
    ["‸<h1>", ["<h1>"]],
    ["[[fore‸ach", ['<tr id="r0">', '<tr id="r1">']],
    ["[[endfore‸ach", ['<tr id="r0">', '<tr id="r1">']],
    ["[[pIn‸dex", ['<tr id="r0">', '<tr id="r1">']],
    ["<t‸d>", ["<td>", "<td>"]],
    ["[[p.na‸me", ["<td> 1-4", "<td> 1-8"]],
    ["[[p.ci‸ty", ["<b>", "<b> 0-4"]],
    ["6 ‸* 7", ["<body> 0-2"]],
  ])("%s", (excerpt, expected) => expect(rendered(TABLE).marked(excerpt)).toEqual(expected));

  test("a branch that was not taken marks nothing", () => {
    expect(rendered("<p>[[if 1]]<i>yes</i>[[else]]<b>no</b>[[endif]]</p>").marked("<b>n‸o")).toEqual([]);
  });
});

describe("from the page to the source", () => {
  test.each([
    [null, "‸<td>"],
    [{ node: 0, offset: 0 }, "‸&lt;"],
    [{ node: 0, offset: 1 }, "[[p.name]]"],
    [{ node: 0, offset: 7 }, "[[p.name]]"],
    [{ node: 0, offset: 8 }, "‸&gt;"],
    [{ node: 0, offset: 10 }, "‸of <"],
    [{ node: 1, offset: 1 }, "‸town"],
  ])("%o", (text, expected) => expect(rendered(TABLE).sourceOf("<td>", text)).toBe(expected));
});

test.each([
  ["[[p.na‸me", "p.name = 'Bo &amp; Co'"],
  ["p peo‸ple", expect.stringMatching(/^people = \(2\)/)],
  ["[[pIn‸dex", "pIndex = 1"],
  ["7. ‸n", "n = 42"],
  ["<h1>Peo‸ple", undefined],
])("the value at %s", (excerpt, expected) => expect(rendered(TABLE).valueAt(excerpt)).toEqual(expected));

test("a query in a loop is one counted row", () => {
  const query =
    "objectContext objectsForEntityNamed:'Note' qualifierLocum:'noteID == $n' bindings:#{'n' -> n}";
  const { log } = rendered(`[[loop n 1 60 1 l]]\n[[fscript ${query}. nil]][[endloop l]]`).outcome;
  expect(log).toMatchObject([{ text: "Note where noteID == $n", count: 60, records: 0, link: { line: 1 } }]);
  expect(log[0]!.children!.at(1)).toMatchObject({ detail: "$n = '2'" });
  expect(log[0]!.children!.at(-1)).toMatchObject({ text: "… and 10 more" });
});

const withoutComments: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  appendChild: (parent, node) =>
    void (node.nodeName === "#comment" || defaultTreeAdapter.appendChild(parent, node)),
};

test("stamps and the script change nothing else in the document", () => {
  const tags = ["html", "head", "body", "p", "b", "a", "table", "tr", "td", "svg", "select", "option", "pre"];
  const raw = ["script", "style", "textarea", "title", "template", "noscript"];
  const pieces = [...tags, ...raw].flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} x='<p>'/>`]);
  const html = fc.array(fc.constantFrom(...pieces, "text", "&amp;", "<!--", "-->", "<", "<br/>"), {
    maxLength: 25,
  });
  // A comment before a head that has no tag moves into it.
  const documentOf = (text: string) => serialize(parse(text, { treeAdapter: withoutComments }));
  fc.assert(
    fc.property(fc.constantFrom("", "<!DOCTYPE html>"), html, (doctype, parts) => {
      const page = new MergedPage(doctype + parts.join(""));
      const served = documentOf(page.stamped().join("<script>ours</script>"));
      expect(served).toContain("<script>ours</script>");
      const cleaned = served
        .replace("<script>ours</script>", "")
        .replace(new RegExp(` ${STAMP}="\\d+"`, "g"), "");
      expect(cleaned).toBe(documentOf(page.html));
    }),
    { numRuns: 2000 },
  );
});

test("a place that the browser names in the served page is found in the page's own text", () => {
  const script = "<script>ours</script>";
  const piece = fc.constantFrom(
    "<!DOCTYPE html>",
    "<head>",
    "<p>",
    "<b class=x>",
    "</p>",
    "text",
    "\n",
    "\r\n",
  );
  fc.assert(
    fc.property(fc.array(piece), fc.array(piece), (before, after) => {
      const page = new MergedPage([...before, "<script>here()</script>", ...after].join(""));
      const served = new SourceFile("", page.stamped().join(script));
      const position = served.positionAt(served.text.indexOf("here"));
      expect(page.offsetOfServed(position, script)).toBe(page.html.indexOf("here"));
    }),
  );
});
