import { expect, test } from "vitest";
import { dlreport } from "../support/cli";
import { report, scratchFolder, type Tree } from "../support/files";

/** A process that needs more is killed, and so is one that outlasts the helper's time-out. */
const env = { NODE_OPTIONS: "--max-old-space-size=200" };
const DEEP = 100_000;

const nested = (open: string, close: string, inside = "") => open.repeat(DEEP) + inside + close.repeat(DEEP);
const page = (text: string): Tree => ({ "Main.html": text });
const mocks = (texts: Record<string, string>): Tree => ({
  ...page(""),
  ...Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [`mocks/${name}.mock.json`, `{"version": 1, ${text}}`]),
  ),
});

function entityBomb() {
  const entities = Array.from({ length: 10 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  return `<?xml version="1.0"?><!DOCTYPE plist [<!ENTITY e0 "boom">${entities.join("")}]>
    <plist><dict><key>DisplayName</key><string>&e10;</string></dict></plist>`;
}

function outcome(command: string, tree: Tree) {
  const cwd = scratchFolder(report("R.dl4wreport", tree));
  const { status, stdout, stderr } = dlreport([command, "R.dl4wreport"], { cwd, env });
  expect([1, 2], stderr.slice(0, 500)).toContain(status);
  expect(stdout.length + stderr.length).toBeLessThan(5000);
  return stdout + stderr;
}

const refusal = (file: string, cause: string) => new RegExp(`${file}:\\d+:\\d+: .*(${cause})`);

test.each<[string, () => Tree, RegExp]>([
  ["a huge page", () => page("[[a]] ".repeat(5_000_000)), refusal("Main.html", "file size limit")],
  ["tags in tags", () => page(nested("[[a", "]]")), refusal("Main.html", "nested more than")],
  ["blocks in blocks", () => page(nested("[[if 1]]", "[[endif]]")), refusal("Main.html", "nesting limit")],
  ["parentheses in a tag", () => page(`[[${nested("(", ")", "1")}]]`), refusal("Main.html", "nesting limit")],
  ["brackets in a script", () => page(`[[fscript ${nested("[ ", "] ")}]]`), refusal("Main.html", "nest")],
  [
    "brackets in a mock file",
    () => mocks({ default: `"variables": {"a": ${nested("[", "]")}}` }),
    refusal("default.mock.json", "nest"),
  ],
  [
    "mock files in a ring",
    () => mocks({ default: '"extends": "./b.mock.json"', b: '"extends": "./default.mock.json"' }),
    refusal("mock.json", "ring"),
  ],
  ["an entity bomb", () => ({ ...page(""), "Info.plist": entityBomb() }), refusal("Info.plist", "entit")],
  [
    "arrays in a property list",
    () => ({ ...page(""), "Info.plist": `<plist>${nested("<array>", "</array>")}</plist>` }),
    refusal("Info.plist", "nest"),
  ],
])("render and check refuse %s", (_, tree, message) => {
  for (const command of ["render", "check"]) expect(outcome(command, tree()), command).toMatch(message);
});

test.each([
  ["endless output", `[[loop i 1 2000000000 1 t]]${"x".repeat(1000)}[[endloop t]]`, "output size limit"],
  ["a page that includes itself", "[[include Main.html]]", "call depth"],
  ["a vast array", "[[fscript 4000000000 iota]]", "memory limit"],
  [
    "brackets in a qualifier",
    `[[fscript objectContext objectsForEntityNamed:'Contact' qualifierLocum:'${nested("(", ")")}' bindings:nil]]`,
    "nest",
  ],
  ["brackets in a predicate", `[[fscript NSPredicate predicateWithFormat:'${nested("(", ")")}']]`, "nest"],
])("render refuses %s", (_, text, cause) => {
  expect(outcome("render", page(text))).toMatch(refusal("Main.html", cause));
});
