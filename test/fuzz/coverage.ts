import { readFileSync } from "node:fs";
import path from "node:path";
import { transform, type Plugin } from "esbuild";
import ts from "typescript";
import { ROOT } from "../../scripts/project";

/**
 * Makes the product call `__reached(id)` on entering each branch. Jazzer.js would do this and the rest, but its
 * native part needs a newer C library than many supported systems have.
 */
export function coverage(): Plugin {
  let branches = 0;
  return {
    name: "coverage",
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path: file }) => {
        if (!/^(engine|server)\b/.test(path.relative(ROOT, file))) return undefined;
        const { code } = await transform(readFileSync(file, "utf8"), { loader: "ts", target: "node20" });
        return { loader: "js", contents: instrumented(code, () => `__reached(${branches++})`) };
      });
    },
  };
}

function instrumented(code: string, probe: () => string): string {
  let [result, copied] = ["", 0];
  const insert = (at: number, text: string) => {
    result += code.slice(copied, at) + text;
    copied = at;
  };
  const visit = (node: ts.Node) => {
    const around = surroundings(node, probe);
    if (around) insert(node.getStart(), around[0]);
    if (ts.isBlock(node)) insert(node.statements.pos, `${probe()};`);
    ts.forEachChild(node, visit);
    if (around) insert(node.end, around[1]);
  };
  visit(ts.createSourceFile("", code, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS));
  return result + code.slice(copied);
}

/** What goes before and after a branch that is no block. */
function surroundings(node: ts.Node, probe: () => string): [string, string] | undefined {
  const { parent } = node;
  if (ts.isSourceFile(node) || ts.isBlock(node)) return undefined;
  if (ts.isIfStatement(parent) && node !== parent.expression) return [`{${probe()};`, "}"];
  if (ts.isCaseOrDefaultClause(parent) && node === parent.statements[0]) return [`${probe()};`, ""];
  const isBranch =
    (ts.isConditionalExpression(parent) && (node === parent.whenTrue || node === parent.whenFalse)) ||
    (ts.isArrowFunction(parent) && node === parent.body) ||
    (ts.isBinaryExpression(parent) &&
      node === parent.right &&
      /^(&&|\|\||\?\?)$/.test(parent.operatorToken.getText()));
  return isBranch ? [`(${probe()},`, ")"] : undefined;
}
