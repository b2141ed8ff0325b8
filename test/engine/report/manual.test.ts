import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatFile } from "../../../engine/format";
import { COMMANDS, parseTemplate, RULINGS, type Ruling } from "../../../engine/template";
import { applyEdits } from "../../../engine/text/problem";
import { SourceFile } from "../../../engine/text/source-file";
import { ROOT } from "../../support/files";
import { merge } from "./merge-page";

const manual = readFileSync(`${ROOT}/docs/template-language.md`, "utf8").replaceAll("\r\n", "\n");

const fenced = (label: string) =>
  [...manual.matchAll(new RegExp(`^\`\`\`${label}\\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code!);

/** The table rows that start with code. A cell that is not code is undefined. */
const rows = manual
  .split("\n")
  .filter((line) => /^\| `[^`]+` +\| `/.test(line))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => /^`([^`]*)`$/.exec(cell.trim())?.[1]),
  );
const rulingRows = rows.filter(([first]) => first! in RULINGS);

function printed(page: string, rulings: Ruling[] = []) {
  const tree = { "/pages/Footer.html": "The end" };
  return merge(page, JSON.parse(fenced("json")[0]!), { tree, rulings }).output;
}

test.each(rows.filter((row) => !rulingRows.includes(row)))("%s prints %s", (page, output) => {
  expect(printed(page!)).toBe(output);
});

test("each longer example prints what follows it", () => {
  expect(fenced("html").map((page) => printed(page)?.replace(/ +$/gm, ""))).toEqual(fenced("text"));
});

test("each ruling does what its row says", () => {
  expect(rulingRows.map(([name]) => name)).toEqual(Object.keys(RULINGS));
  for (const [name, page, usual, switched] of rulingRows) {
    expect([printed(page!), printed(page!, [name as Ruling])]).toEqual([usual, switched]);
  }
});

test("the example of formatting is what the formatter makes", () => {
  const [text = ""] = fenced("html unformatted");
  const { edits } = formatFile({ file: new SourceFile("", text), template: parseTemplate(text) });
  expect([applyEdits(text, edits)]).toEqual(fenced("html formatted"));
});

test("every command is named", () => {
  expect([...COMMANDS.keys()].filter((name) => !new RegExp(`(\\[\\[|\`)${name}\\b`).test(manual))).toEqual(
    [],
  );
});
