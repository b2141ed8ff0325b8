import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const layers = (...names) => ({
  regex: `^(\\.\\./)+(${names.join("|")})/`,
  message: "This layer must not know that one: see docs/architecture.md.",
});
const vscode = { regex: "^vscode(-languageclient.*)?$", message: "Only client/ knows VS Code." };
const node = { regex: "^node:", message: "The engine is handed its files; it knows no disk or network." };
const lsp = { regex: "^vscode-languageserver", message: "Only server/ speaks LSP." };
const running = { regex: "/engine/report/", message: "The language server never runs a report." };

const boundary = (folder, ...patterns) => ({
  files: [`${folder}/**/*.ts`],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  globalIgnores(["dist", ".cache", "**/node_modules"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["test/**", "*.config.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: ["tsconfig.json", "tsconfig.browser.json"] } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  // Scripts inside reports run in a page, among globals that the page's other scripts define.
  { files: ["**/*.dl4wreport/**/*.js"], rules: { "no-undef": "off" } },
  boundary(
    "engine",
    vscode,
    node,
    lsp,
    layers("authoring", "cli", "client", "platform", "preview", "server"),
  ),
  boundary("platform", vscode, lsp, layers("authoring", "cli", "client", "preview", "server")),
  boundary("server", vscode, running, layers("authoring", "cli", "client", "preview")),
  boundary("preview", vscode, lsp, layers("authoring", "cli", "client", "server")),
  boundary("authoring", vscode, lsp, layers("cli", "client", "server")),
  boundary("cli", vscode, layers("client")),
  boundary("client", layers("cli")),
);
