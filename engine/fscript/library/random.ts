import { arrayOf, NUMBER } from "../../types";
import { fail, type Runtime } from "../runtime";
import { methodsOf, param, type MethodDefinition } from "../table";
import { formatNumber, FSArray, type FSNumber } from "../values";

const { method, command } = methodsOf<FSNumber>();
const LARGEST = 2 ** 31 - 1;

/** Seeded from the run's clock, so that mock data with a fixed time gives the same page each time. */
const generator = (runtime: Runtime): { seed: number } => ({ seed: runtime.now().epochMilliseconds >>> 0 });

function randomBelow(limit: number, runtime: Runtime): number {
  const state = runtime.state(generator);
  state.seed = (state.seed + 0x9e3779b9) >>> 0;
  let bits = Math.imul(state.seed ^ (state.seed >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
}

function limitOf({ value }: FSNumber): number {
  return value >= 1 && value <= LARGEST
    ? Math.trunc(value)
    : fail(`Random numbers need a limit from 1 to ${LARGEST}, not ${formatNumber(value)}.`);
}

/** A shuffle that stores only the places it has disturbed. */
function sample(self: FSNumber, count: number, runtime: Runtime): FSArray {
  if (count > self.value) fail(`There are not ${count} different numbers below ${formatNumber(self.value)}.`);
  runtime.budget.reserveElements(count);
  const moved = new Map<number, number>();
  const drawn = Array.from({ length: count }, (_, index) => {
    runtime.budget.spend();
    const place = index + randomBelow(limitOf(self) - index, runtime);
    const number = moved.get(place) ?? place;
    moved.set(place, moved.get(index) ?? index);
    return number;
  });
  return FSArray.ofNumbers(drawn);
}

export function randomMethods(): MethodDefinition[] {
  return [
    method({
      selector: "random",
      returns: NUMBER,
      doc: "A random whole number from 0 up to, and not including, this one.",
      run: (self, runtime) => randomBelow(limitOf(self), runtime),
    }),
    method({
      selector: "rand",
      returns: NUMBER,
      doc: "A random whole number from 1 to this one.",
      run: (self, runtime) => 1 + randomBelow(limitOf(self), runtime),
    }),
    method({
      selector: "random:",
      params: [param.whole("count", 0)],
      returns: arrayOf(NUMBER),
      doc: "This many different random whole numbers below the receiver.",
      run: sample,
    }),
    command({
      selector: "seedRandom",
      doc: "Makes the random numbers that follow repeatable.",
      run: ({ value }, runtime) => (runtime.state(generator).seed = value >>> 0),
    }),
  ];
}
