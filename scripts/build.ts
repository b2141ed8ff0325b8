import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { thirdPartyNotices } from "./notices";

const common: BuildOptions = {
  metafile: true,
  bundle: true,
  minifyWhitespace: true,
  minifySyntax: true,
  sourcemap: "linked",
  sourcesContent: false,
  logLevel: "warning",
};

const forNode: BuildOptions = {
  ...common,
  platform: "node",
  target: "node20",
  // The UMD builds of Microsoft's libraries hide their imports from a bundler.
  mainFields: ["module", "main"],
};

/** Each file called `name` under `folders`, keyed by the folder that `depth` steps up from it. */
function entriesNamed(name: string, folders: string[], depth: number): Record<string, string> {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => path.join(folder, file)),
  );
  const matches = files.filter((file) => file.endsWith(path.sep + path.normalize(name)));
  return Object.fromEntries(matches.map((file) => [file.split(path.sep).at(-1 - depth) ?? file, file]));
}

rmSync("dist", { recursive: true, force: true });

const results = await Promise.all([
  build({
    ...forNode,
    entryPoints: ["client/extension.ts"],
    outfile: "dist/extension.cjs",
    format: "cjs",
    external: ["vscode"],
  }),
  // Split, so that a process reads a heavy library only when it first imports it.
  build({
    ...forNode,
    entryPoints: {
      dlreport: "cli/main.ts",
      server: "server/main.ts",
      ...entriesNamed("worker-main.ts", ["authoring", "preview"], 1),
    },
    outdir: "dist",
    outExtension: { ".js": ".mjs" },
    format: "esm",
    splitting: true,
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  }),
  build({
    ...common,
    entryPoints: entriesNamed("browser/main.ts", ["client", "preview"], 2),
    outdir: "dist/browser",
    target: "es2022",
    sourcemap: false,
    loader: { ".ttf": "dataurl", ".svg": "dataurl" },
  }),
]);

cpSync("preview/framework/styles", "dist/framework", { recursive: true });
renameSync("dist/browser/ico.js", "dist/framework/ico.js");
cpSync("node_modules/jquery/dist/jquery.min.js", "dist/framework/jquery.js");
cpSync("node_modules/raphael/raphael.min.js", "dist/framework/raphael.js");
cpSync("authoring/templates", "dist/templates", { recursive: true });

const bundles = results.flatMap(({ metafile }) => metafile ?? []);
writeFileSync("dist/ThirdPartyNotices.txt", thirdPartyNotices(bundles, ["jquery", "raphael"]));
