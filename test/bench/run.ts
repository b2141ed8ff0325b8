// `npm run bench [WORD…]` runs each `*.bench.ts` here whose name holds one of the words.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { ROOT } from "../../scripts/project";
import type { Figure } from "./harness";

const FOLDER = path.join(ROOT, "test", "bench");

/** A bundle lies elsewhere, and modules must still find the files beside their sources. */
const sourceUrls: Plugin = {
  name: "source-urls",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      loader: "ts",
      contents: readFileSync(file, "utf8").replaceAll(
        "import.meta.url",
        JSON.stringify(pathToFileURL(file).href),
      ),
    }));
  },
};

/** Bundled as the product is, and in a process of its own, so that no workload shapes the JIT for another. */
async function figuresOf(file: string, scratch: string): Promise<Figure[] | undefined> {
  const [bundle, results] = [path.join(scratch, `${file}.mjs`), path.join(scratch, `${file}.json`)];
  await build({
    stdin: {
      contents: `import { measure } from "./${file}"; import { report } from "./report"; await report(measure);`,
      resolveDir: FOLDER,
    },
    outfile: bundle,
    bundle: true,
    minifySyntax: true,
    platform: "node",
    target: "node20",
    format: "esm",
    mainFields: ["module", "main"],
    external: ["playwright-core", "esbuild"],
    plugins: [sourceUrls],
    banner: {
      js: `import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);`,
    },
  });
  const { status } = spawnSync(process.execPath, ["--expose-gc", bundle, results], {
    cwd: ROOT,
    stdio: "inherit",
  });
  return status === 0 ? JSON.parse(readFileSync(results, "utf8")) : undefined;
}

const rounded = (value: number) => String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
const score = ({ ours, rival }: Figure) => ours / (rival?.value ?? 1);
const holds = (figure: Figure) => figure.atMost === undefined || score(figure) <= figure.atMost;

function cells(figure: Figure): string[] {
  const { work, unit, ours, rival, atMost } = figure;
  const target = atMost === undefined ? "" : `≤ ${rounded(atMost)}${rival ? "×" : ` ${unit}`}`;
  return [
    work,
    `${rounded(ours)} ${unit}`,
    rival ? `${rival.name}: ${rounded(rival.value)} ${unit}` : "",
    rival ? `${rounded(score(figure))}×` : "",
    target,
    target && (holds(figure) ? "holds" : "MISSED"),
  ];
}

function printTable(figures: readonly Figure[]): void {
  const rows = [["Work", "Ours", "Rival", "Ratio", "Target", "Result"], ...figures.map(cells)];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  console.log(
    `\nMedians on ${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.version}\n`,
  );
  for (const row of rows)
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`);
}

const words = process.argv.slice(2);
const all = readdirSync(FOLDER).filter((file) => file.endsWith(".bench.ts"));
const chosen = all.filter((file) => words.length === 0 || words.some((word) => file.includes(word)));
if (chosen.length === 0) {
  console.error(`No workload matches. There are: ${all.join(", ")}`);
  process.exit(2);
}

// Inside node_modules, from where a bundle can load the packages that it leaves out.
const scratch = mkdtempSync(path.join(ROOT, "node_modules", ".bench-"));
const figures: Figure[] = [];
const failed: string[] = [];
try {
  for (const file of chosen) {
    console.error(`Running ${file}`);
    const measured = await figuresOf(file, scratch);
    if (measured) figures.push(...measured);
    else failed.push(file);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
printTable(figures);
if (failed.length > 0) console.error(`\nFAILED: ${failed.join(", ")}`);
process.exitCode = failed.length === 0 && figures.every(holds) ? 0 : 1;
