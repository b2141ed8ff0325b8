// `npm run fuzz -- [SECONDS] [TARGET…]` gives each target that long. Later runs go on from what earlier ones kept.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { ROOT } from "../../scripts/project";
import { CACHE } from "../../scripts/tool-cache";
import { coverage } from "./coverage";
import { TARGETS } from "./targets";
import type { Job, News } from "./worker";

const FOLDER = path.join(CACHE, "fuzz");
const BUNDLE = path.join(FOLDER, "worker.mjs");
const DEFAULT_SECONDS = 60;
const HANG_MS = 30_000;
const MEMORY_MB = 1024;

/** The shortest input for each cause. */
type Findings = Map<string, { input: string; cause: string }>;

/** Runs a worker until its time is up, it hangs or it runs out of memory. Answers how many inputs it tried. */
async function round(job: Job, findings: Findings) {
  const worker = new Worker(BUNDLE, {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  let [current, tried] = ["", 0];
  const found = (input: string, cause: string) => {
    const kind = /^\s+at .*/m.exec(cause)?.[0] ?? cause;
    if (input.length < (findings.get(kind)?.input.length ?? Infinity)) findings.set(kind, { input, cause });
  };
  const watchdog = setTimeout(() => {
    found(current, `Hang: ${current.length} characters`);
    void worker.terminate();
  }, HANG_MS);
  worker.on("message", (news: News) => {
    watchdog.refresh();
    if (news.kind === "finding") found(news.input, news.cause);
    else if (news.kind === "kept") job.corpus.push(news.input);
    else [current, tried] = [news.input, tried + 1];
  });
  await once(worker, "exit").catch((error: unknown) => found(current, String(error)));
  clearTimeout(watchdog);
  return tried;
}

async function fuzz(target: string, seconds: number) {
  const corpusFile = path.join(FOLDER, `${target}.corpus.json`);
  const corpus: string[] = existsSync(corpusFile) ? JSON.parse(readFileSync(corpusFile, "utf8")) : [];
  const findings: Findings = new Map();
  const tried = await round({ target, corpus, seconds }, findings);
  writeFileSync(corpusFile, JSON.stringify(corpus));

  console.log(`${target}: ${tried} inputs tried, ${corpus.length} kept, ${findings.size} findings`);
  for (const { input, cause } of findings.values()) {
    const file = path.join(
      FOLDER,
      `${target}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}.json`,
    );
    writeFileSync(file, JSON.stringify(input));
    const abridged = input.replace(
      /([^]{1,100}?)\1{20,}/g,
      (all, part) => `«${part}»×${all.length / part.length}`,
    );
    console.log(
      `\n  ${file}\n  ${JSON.stringify(abridged.slice(0, 400))}\n  ${cause.split("\n", 4).join("\n  ").slice(0, 600)}\n`,
    );
    process.exitCode = 1;
  }
}

const words = process.argv.slice(2);
const seconds = Number(words[0]) > 0 ? Number(words.shift()) : DEFAULT_SECONDS;
const names = Object.keys(TARGETS);
if (!words.every((word) => names.includes(word))) {
  console.error(`Usage: npm run fuzz -- [SECONDS] [${names.join("|")}]...`);
  process.exit(2);
}

mkdirSync(FOLDER, { recursive: true });
await build({
  entryPoints: [path.join(ROOT, "test", "fuzz", "worker.ts")],
  outfile: BUNDLE,
  bundle: true,
  platform: "node",
  format: "esm",
  mainFields: ["module", "main"],
  plugins: [coverage()],
  banner: {
    js: `import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);`,
  },
});
for (const target of words.length > 0 ? words : names) await fuzz(target, seconds);
