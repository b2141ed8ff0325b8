import { beforeEach, expect, test } from "vitest";
import { report } from "../support/files";
import { until, useVSCode } from "../support/vscode";

const PAGE = "A.dl4wreport/Main.html";

const editor = useVSCode({
  files: report("A.dl4wreport", { "Main.html": "[[endif]]" }),
  settings: { "editor.detectIndentation": false, "editor.tabSize": 2 },
});

let started: Promise<unknown> | undefined;

beforeEach(async () => {
  await editor.open(PAGE);
  await (started ??= until("the server", async () => (await editor.problems(PAGE)).length > 0));
  await editor.press("Escape");
});

/** Asks again until `label` is listed, since a service may still be starting. */
async function accept(label: string) {
  await until(`${label} to be offered`, async () => {
    if ((await editor.suggestions()).includes(label)) return true;
    if ((await editor.suggestions()).length === 0) await editor.run("editor.action.triggerSuggest");
    return false;
  });
  await editor.page
    .locator(".suggest-widget .monaco-list-row")
    .getByText(label, { exact: true })
    .first()
    .click();
}

test("an element closes itself, though a tag in it holds a comparison", async () => {
  await editor.setText("<tr [[if 1 > 0]]hidden[[endif]]‸");
  await editor.type(">");
  await expect.poll(() => editor.textWithCursor()).toBe("<tr [[if 1 > 0]]hidden[[endif]]>‸</tr>");
});

test.each([
  ["HTML", "[[if 1]]<blockq‸[[endif]]", "blockquote", "[[if 1]]<blockquote‸[[endif]]"],
  ["Emmet", "table>tr‸", "table>tr", "<table>\n  <tr>‸</tr>\n</table>"],
  ["CSS", '<p style="top: [[date]]%; float: lef‸">', "left", '<p style="top: [[date]]%; float: left‸">'],
  [
    "JavaScript",
    "<script>\nvar link = '[[baseURL]]';\nlink.toUpp‸\n</script>",
    "toUpperCase",
    "<script>\nvar link = '[[baseURL]]';\nlink.toUpperCase‸\n</script>",
  ],
])("%s completes", async (_, before, label, after) => {
  await editor.setText(before);
  await accept(label);
  await expect.poll(() => editor.textWithCursor()).toBe(after);
});

test("CSS has its colours and findings, JavaScript its hovers, and no tag is a mistake to either", async () => {
  await editor.setText(
    "<style>\n  p { width: [[date]]%; color: #c33; hieght: 0 }\n</style>\n" +
      "<script>\n  var day = { of: [[date %d]] }, who‸le = Math.round(day.of);\n</script>",
  );
  await expect.poll(() => editor.hover()).toContain("var whole: number");
  await editor.page.locator(".colorpicker-color-decoration").waitFor();
  await expect
    .poll(() => editor.problems(PAGE))
    .toMatchObject([{ message: expect.stringContaining("hieght") }]);
});

test("Format Document lays out a script", async () => {
  await editor.setText("<p>[[ date ]]</p>\n[[fscript a:=1.a+2]]");
  await editor.run("editor.action.formatDocument");
  await expect.poll(() => editor.text()).toBe("<p>[[date]]</p>\n[[fscript\n  a := 1.\n  a + 2\n]]");
});
