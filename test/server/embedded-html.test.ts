import { describe, expect, test } from "vitest";
import type { FoldingRange, Hover, LinkedEditingRanges } from "vscode-languageserver";
import { JAVASCRIPT_REQUEST } from "../../server/embedded/protocol";
import { openReport } from "../support/language-client";
import { marked, textAt } from "../support/marked-text";
import { accepted, offered } from "./completion-support";

describe("HTML", () => {
  test.each([
    ["[[if a < b]]<di‸[[endif]]", "div", "[[if a < b]]<div[[endif]]"],
    ["{{baseURL}}<di‸", "div", "{{baseURL}}<div"],
    ["<td [[if n > 0]]hidden[[endif]] cols‸>", "colspan", '<td [[if n > 0]]hidden[[endif]] colspan="$1">'],
    [
      '😀\r\n<input id="[[if s == "a"]]b[[endif]]" type="che‸">',
      "checkbox",
      '😀\r\n<input id="[[if s == "a"]]b[[endif]]" type="checkbox">',
    ],
    ["<ul>[[fscript 1 <b ]]</‸", "/ul", "<ul>[[fscript 1 <b ]]</ul>"],
  ])("completes %j", async (text, label, result) => expect(await accepted(text, label)).toBe(result));

  test.each(["[[if a <di‸]]", "[[fscript a <di‸]]", "<script>a <di‸</script>", "<!-- <di‸ -->"])(
    "is not offered in %j",
    async (text) => expect(await offered(text)).not.toContain("div"),
  );

  test("an element has a hover", async () => {
    const client = await openReport("[[if a]]\n<tab‸le>[[endif]]");
    const { contents, range } = await client.ask<Hover>("hover");
    expect(JSON.stringify(contents)).toMatch(/table element/);
    expect(textAt(client.text(), range!)).toBe("table");
  });

  test.each([
    ["<tr [[if n > 0]]hidden[[endif]]>‸", "$0</tr>"],
    ["<b>[[a]]</‸", "b>"],
    ["<a href=‸", '"$1"'],
    ["<br>‸", null],
    ["<h[[level]]>‸", null],
    ["<tr [[if n >‸]]", null],
    ["<p>[[fscript a <b>‸ ]]", null],
    ["<script>if (a <b>‸</script>", null],
  ])("the editor completes the markup, and no tag, in %j", async (text, snippet) => {
    const client = await openReport(text, { initializationOptions: { vscode: true } });
    const params = { ...client.atCursor(), typed: client.text()[client.cursor - 1] };
    expect(await client.connection.sendRequest("dayliteReport/autoInsert", params)).toBe(snippet);
  });

  test("an element's two names are edited as one, and it folds", async () => {
    const client = await openReport("<d‸iv>\n[[fscript '</div>']]\n<br>\n</div>");
    const { ranges } = await client.ask<LinkedEditingRanges>("linkedEditingRange");
    expect(marked(client.text(), ranges)).toBe("<«div»>\n[[fscript '</div>']]\n<br>\n</«div»>");
    expect(await client.ask<FoldingRange[]>("foldingRange")).toMatchObject([{ startLine: 0, endLine: 2 }]);
  });
});

describe("Emmet", () => {
  test.each([
    ["table>tr‸", "table>tr", "<table>\n\t<tr>${0}</tr>\n</table>"],
    ["[[if a]]p.note‸[[endif]]", "p.note", '[[if a]]<p class="note">${0}</p>[[endif]]'],
    ["<style>p { m10‸ }</style>", "margin: 10px;", "<style>p { margin: 10px; }</style>"],
  ])("expands %j", async (text, label, result) => expect(await accepted(text, label)).toBe(result));

  test.each(['<a title="p.note‸">', "<script>p.note‸</script>", "[[p.note‸]]", "[[a]].note‸"])(
    "stays out of %j",
    async (text) => expect((await offered(text)).filter((label) => label.endsWith(".note"))).toEqual([]),
  );
});

describe("JavaScript", () => {
  async function scriptsAt(text: string) {
    const client = await openReport(text);
    return client.connection.sendRequest(JAVASCRIPT_REQUEST, client.atCursor());
  }

  test("is handed to the editor in its places, without tags", async () => {
    expect(await scriptsAt('<p onclick="f()">\n<script>a = [[n]];[[if b]]‸c[[endif]]</script>')).toBe(
      "           ;f()  \n       ;a = _____;        c         ",
    );
  });

  test.each(["<p>‸", "<script>[[a‸]]</script>", '<script type="text/template">‸</script>'])(
    "is not in %j",
    async (text) => expect(await scriptsAt(text)).toBeNull(),
  );
});
