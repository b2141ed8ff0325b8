import { parentPort, workerData } from "node:worker_threads";
import { anyOf, mutated, piecesOf, pumped } from "./mutations";

export interface Job {
  readonly target: string;
  readonly corpus: string[];
  readonly seconds: number;
}

export type News =
  | { readonly kind: "trying" | "kept"; readonly input: string }
  | { readonly kind: "finding"; readonly input: string; readonly cause: string };

const MAP_SIZE = 1 << 17;
const SLOW_MS = 2000;
const PUMPED_SHARE = 0.003;

/** How often this input went from one branch to another, and the orders of magnitude of those counts so far. */
const [counts, seen] = [new Uint8Array(MAP_SIZE), new Uint8Array(MAP_SIZE)];
const touched: number[] = [];
let previous = 0;

function reached(branch: number) {
  const edge = (branch ^ previous) & (MAP_SIZE - 1);
  previous = Math.imul(branch, 0x9e3779b1) >>> 15;
  if (counts[edge] === 0) touched.push(edge);
  if (counts[edge]! < 255) counts[edge]!++;
}

function wentSomewhereNew() {
  let isNew = false;
  for (const edge of touched.splice(0)) {
    const magnitude = 1 << ((31 - Math.clz32(counts[edge]!)) >> 1);
    isNew ||= (seen[edge]! & magnitude) === 0;
    seen[edge]! |= magnitude;
    counts[edge] = 0;
  }
  return isNew;
}

// The product calls it while it loads.
Object.assign(globalThis, { __reached: reached });
const { TARGETS } = await import("./targets");
const job: Job = workerData;
const target = TARGETS[job.target]!;
const tell = (news: News) => parentPort!.postMessage(news);
/** Processor time, so that a busy machine makes nothing look slow. */
const clock = () => process.cpuUsage().user / 1000;

async function attempt(input: string) {
  tell({ kind: "trying", input });
  const start = clock();
  try {
    await target.run(input);
    if (clock() - start > SLOW_MS)
      tell({ kind: "finding", input, cause: `Slow: ${input.length} characters` });
  } catch (error) {
    tell({ kind: "finding", input, cause: error instanceof Error ? String(error.stack) : String(error) });
    wentSomewhereNew();
  }
  return wentSomewhereNew();
}

const corpus: string[] = [];
for (const input of [...target.seeds, ...job.corpus]) if (await attempt(input)) corpus.push(input);
const until = Date.now() + job.seconds * 1000;
const words = [...new Set(target.seeds.flatMap(piecesOf))];
while (Date.now() < until) {
  if (Math.random() < PUMPED_SHARE) await attempt(pumped(anyOf(corpus)));
  const input = mutated(anyOf(corpus), corpus, words);
  if (!(await attempt(input))) continue;
  corpus.push(input);
  tell({ kind: "kept", input });
}
