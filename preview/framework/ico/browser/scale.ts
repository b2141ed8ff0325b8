import type { GraphOptions } from "./options";

export interface Scale {
  readonly low: number;
  readonly high: number;
  readonly ticks: readonly number[];
}

const USUAL_STEPS = 6;
/** A tiny `label_step` on large values must not freeze the page. */
const MOST_STEPS = 200;

/** An axis of round numbers that holds all `values`. */
export function scaleFor(values: readonly number[], options: GraphOptions): Scale {
  const least = options.start_value ?? values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  const range = most - least || 1;
  const asked = options.label_step && range / options.label_step <= MOST_STEPS ? options.label_step : 0;
  const finest = values.every(Number.isInteger) && !options.label_count ? 1 : 0;
  const wanted = Math.min(options.label_count || USUAL_STEPS, MOST_STEPS);
  const step = asked > 0 ? asked : Math.max(finest, roundStep(range / wanted));
  const low = options.start_value ?? Math.floor(least / step) * step;
  const steps = Math.max(1, Math.ceil(tidy((most - low) / step)), asked || !options.label_count ? 0 : wanted);
  const ticks = Array.from({ length: steps + 1 }, (_, index) => tidy(low + index * step));
  return { low, high: low + steps * step, ticks };
}

function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** Drops the noise of binary fractions: 0.30000000000000004 is 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
