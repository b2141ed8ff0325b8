import path from "node:path";
import { expect } from "vitest";
import { createRegistry } from "vscode-tmgrammar-test/dist/common/index.js";
import { parseGrammarTestCase, runGrammarTestCase } from "vscode-tmgrammar-test/dist/unit/index.js";
import manifest from "../../package.json";
import { installCodeServer } from "../../scripts/vscode/code-server";

const builtIn = path.join(await installCodeServer(), "lib/vscode/extensions");

/** Our grammars as the manifest declares them, with VS Code's real ones for the languages that they embed. */
const registry = createRegistry([
  ...manifest.contributes.grammars.map(({ scopeName, path }) => ({ scopeName, path })),
  ...Object.entries({
    "text.html.basic": "html/syntaxes/html.tmLanguage.json",
    "text.html.derivative": "html/syntaxes/html-derivative.tmLanguage.json",
    "source.css": "css/syntaxes/css.tmLanguage.json",
    "source.js": "javascript/syntaxes/JavaScript.tmLanguage.json",
  }).map(([scopeName, file]) => ({ scopeName, path: path.join(builtIn, file) })),
]);

/** The scopes of each character of `text`, line endings included. */
export async function scopesByOffset(scope: string, text: string) {
  const grammar = (await registry.loadGrammar(scope))!;
  let state = null;
  const scopes: string[][] = [];
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (let column = 0; column <= line.length; column++) {
      scopes.push((tokens.find(({ endIndex }) => column < endIndex) ?? tokens.at(-1)!).scopes);
    }
  }
  return scopes;
}

/**
 * Checks a sample in vscode-tmgrammar-test's notation, where the line `# ^^^ a - b` requires scope `a` above
 * the carets and forbids `b`. Nothing in it may be marked illegal, or colour what comes after it.
 */
export async function checkColours(scope: string, sample: string) {
  const testCase = parseGrammarTestCase(`# SYNTAX TEST "${scope}"${sample}`);
  expect(testCase.assertions).not.toHaveLength(0);
  expect(await runGrammarTestCase(registry, testCase)).toEqual([]);

  const scopes = await scopesByOffset(scope, `${testCase.source.join("\n")}\n `);
  expect(scopes.flat().filter((name) => name.startsWith("invalid.illegal"))).toEqual([]);
  expect(scopes.at(-1)).toEqual([scope]);
}
