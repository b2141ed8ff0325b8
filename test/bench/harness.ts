import assert from "node:assert/strict";

export interface Figure {
  readonly work: string;
  readonly unit: "ms" | "MB";
  readonly ours: number;
  /** Absent where the target is an amount and not a ratio. */
  readonly rival?: { readonly name: string; readonly value: number };
  /** The greatest ratio to the rival that meets the target; without a rival, the greatest amount. */
  readonly atMost?: number;
}

/** What each `*.bench.ts` exports as `measure`. It throws if a result is wrong. */
export type Measure = () => Promise<readonly Figure[]>;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

interface Rounds {
  readonly warmUps?: number;
  readonly rounds?: number;
}

type Contenders = Record<string, () => unknown>;

/**
 * The median milliseconds of each contender, every one of whose results must equal `expected`.
 * They take turns, so that a busy moment on the machine falls on all alike.
 */
export async function medians(
  contenders: Contenders,
  expected: unknown,
  { warmUps = 5, rounds = 15 }: Rounds = {},
) {
  const times = new Map(Object.keys(contenders).map((name) => [name, [] as number[]]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      // Otherwise one contender pays for collecting another's garbage.
      globalThis.gc?.();
      const start = performance.now();
      const result = await run();
      const elapsed = performance.now() - start;
      assert.deepEqual(result, expected, `${name} gave a wrong result.`);
      if (round >= 0) times.get(name)!.push(elapsed);
    }
  }
  return new Map([...times].map(([name, values]) => [name, median(values)]));
}

interface Race extends Rounds {
  readonly work: string;
  readonly ours: () => unknown;
  readonly rivals: Contenders;
  readonly expected: unknown;
  readonly atMost: number;
}

/** A figure for each rival. The target is held against the fastest. */
export async function race({ work, ours, rivals, expected, atMost, ...rounds }: Race): Promise<Figure[]> {
  const times = await medians({ ours, ...rivals }, expected, rounds);
  return Object.keys(rivals)
    .map((name) => ({ name, value: times.get(name)! }))
    .sort((a, b) => a.value - b.value)
    .map((rival, rank) => ({
      work,
      unit: "ms",
      ours: times.get("ours")!,
      rival,
      atMost: rank === 0 ? atMost : undefined,
    }));
}
