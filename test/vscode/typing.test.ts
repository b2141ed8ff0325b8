import { describe, expect, test } from "vitest";
import { BRACES, BRACKETS, withDelimiters } from "../../engine/template";
import { useVSCode } from "../support/vscode";

// The first line of each page settles its language, whatever is typed below.
const TOP = "[[baseURL]]\n";

const editor = useVSCode({
  files: {
    "A.dl4wreport/Main.html": TOP,
    "A.dl4wreport/Second.html": TOP,
    "B.dl4wreport/Main.html": withDelimiters(TOP, BRACES),
    "B.dl4wreport/Second.html": withDelimiters(TOP, BRACES),
    "totals.fscript": "",
  },
  settings: {
    "editor.quickSuggestions": { other: "off" },
    "editor.suggestOnTriggerCharacters": false,
    "editor.detectIndentation": false,
    "editor.tabSize": 2,
  },
});

const COMMENT = { key: "ControlOrMeta+/" };
const JUMP = { key: "ControlOrMeta+Shift+\\" };
const snippet = (name: string) => ({ name });

type Step = string | { key: string } | { name: string };
type Case = [title: string, before: string, step: Step, after: string];

const IN_PAGES: Case[] = [
  ["a tag closes itself in an element", "<td>‸</td>", "[[", "<td>[[‸]]</td>"],
  ["a tag closes itself in an attribute", '<a href="‸">', "[[", '<a href="[[‸]]">'],
  ["a closer is typed over", "<td>‸</td>", "[[a]]", "<td>[[a]]‸</td>"],
  ["a comparison opens no element", "[[if a‸]]", " <b > 1", "[[if a <b > 1‸]]"],
  [
    "a quote closes itself in a tag in an attribute",
    '<p id="[[if a == ‸]]">',
    "'",
    "<p id=\"[[if a == '‸']]\">",
  ],
  ["a string closes itself in a script", "[[fscript a := ‸]]", "'", "[[fscript a := '‸']]"],
  [
    "an apostrophe in a script's comment stays single",
    '[[fscript "the ‸ 90s" 1]]',
    "'",
    '[[fscript "the \'‸ 90s" 1]]',
  ],
  ["Enter opens an element", "<ul>‸</ul>", "\n", "<ul>\n  ‸\n</ul>"],
  [
    "Enter indents after an element that holds a comparison",
    "<tr [[if n > 0]]hidden[[endif]]>‸",
    "\n",
    "<tr [[if n > 0]]hidden[[endif]]>\n  ‸",
  ],
  ["Enter does not indent after a void element", "<br>‸", "\n", "<br>\n‸"],
  ["Enter opens a block", "[[if a]]‸[[endif]]", "\n", "[[if a]]\n  ‸\n[[endif]]"],
  ["Enter indents in a loop", "[[foreach a b do]]‸", "\n", "[[foreach a b do]]\n  ‸"],
  ["Enter does not indent after a whole block", "[[if a]]b[[endif]]‸", "\n", "[[if a]]b[[endif]]\n‸"],
  ["an end tag lines up with its opener", "[[if a]]\n  b\n  ‸", "[[endif]]", "[[if a]]\n  b\n[[endif]]‸"],
  ["else lines up, and indents again", "[[if a]]\n  b\n  ‸", "[[else]]\n", "[[if a]]\n  b\n[[else]]\n  ‸"],
  ["Enter opens a script", "[[fscript‸]]", "\n", "[[fscript\n  ‸\n]]"],
  [
    "Enter opens a script's block",
    "[[fscript\n  a do:[:b |‸].\n]]",
    "\n",
    "[[fscript\n  a do:[:b |\n    ‸\n  ].\n]]",
  ],
  ["delimiters match", "‸[[if a]] b", JUMP, "[[if a‸]] b"],
  [
    "a script's brackets match, past one in a string",
    "[[fscript a do:‸[b:']'] ]]",
    JUMP,
    "[[fscript a do:[b:']'‸] ]]",
  ],
  ["markup gets an HTML comment", "<p>[[a‸]]</p>", COMMENT, "<!-- <p>[[a‸]]</p> -->"],
  ["and loses it", "<!-- <p>[[a‸]]</p> -->", COMMENT, "<p>[[a‸]]</p>"],
  ["a script gets its own comment", '[[fscript\n  a‸. "why"\n]]', COMMENT, '[[fscript\n  "a‸. ""why"""\n]]'],
  ["a whole script gets an HTML comment", "[[fscript‸\n  a\n]]", COMMENT, "<!-- [[fscript\n  a\n]]‸ -->"],
  [
    "JavaScript keeps its comment",
    "<script>\nf(‸[[a]]);\n</script>",
    COMMENT,
    "<script>\n// f(‸[[a]]);\n</script>",
  ],
  [
    "a snippet has the page's pair",
    "‸",
    snippet("foreach command"),
    "[[foreach item‸ list do]]\n  \n[[endforeach do]]",
  ],
];

const IN_SCRIPTS: Case[] = [
  ["a block closes itself", "a do:‸.", "[", "a do:[‸]."],
  ["a dictionary closes itself", "a := ‸", "#{", "a := #{‸}"],
  ["Enter indents in a block", "a ifTrue:[‸", "\n", "a ifTrue:[\n  ‸"],
  ["Enter does not indent after an or", "a := [b] value |‸", "\n", "a := [b] value |\n‸"],
  ["a block's end lines up", "a do:[:b |\n  c.\n  ‸", "]", "a do:[:b |\n  c.\n]‸"],
  ["a comment comes off", '"a‸ := 1."', COMMENT, "a‸ := 1."],
  ["a snippet is inserted", "‸", snippet("Publish a global"), "globals setTotal‸:total."],
];

async function check(before: string, step: Step, after: string, prepare = (text: string) => text) {
  await editor.press("Escape");
  await editor.setText(prepare(before));
  await editor.run("editor.action.forceRetokenize");
  if (typeof step === "string") await editor.type(prepare(step).replace(prepare(""), ""));
  else if ("key" in step) await editor.press(step.key);
  else await editor.run("editor.action.insertSnippet", step);
  await expect.poll(() => editor.textWithCursor()).toBe(prepare(after));
}

/** Until a grammar has loaded, the editor takes everything for plain text. */
async function openColoured(file: string, language: string, sample: string) {
  await editor.open(file);
  await expect.poll(async () => (await editor.active())?.language).toBe(language);
  await editor.setText(sample);
  await editor.page.locator(".view-line span[class^=mtk]:not(.mtk1)", { hasText: "9" }).waitFor();
}

describe.each([
  { wrapper: "A.dl4wreport", language: "daylite-report", pair: BRACKETS },
  { wrapper: "B.dl4wreport", language: "daylite-report-braces", pair: BRACES },
])("$language", ({ wrapper, language, pair }) => {
  const prepare = (text: string) => withDelimiters(TOP + text, pair);
  test("is coloured", async () => {
    await openColoured(`${wrapper}/Main.html`, language, prepare("[[fscript 9]]"));
    // VS Code pairs brackets without regard to strings in a file that changed language before its grammar loaded.
    // Closing the file may not free it at once, so the typing is done in another.
    await editor.reset();
    await openColoured(`${wrapper}/Second.html`, language, prepare("[[fscript 9]]"));
  });
  test.each(IN_PAGES)("%s", (_, before, step, after) => check(before, step, after, prepare));
});

describe("f-script", () => {
  test("is coloured", () => openColoured("totals.fscript", "f-script", "9"));
  test.each(IN_SCRIPTS)("%s", (_, before, step, after) => check(before, step, after));
});
