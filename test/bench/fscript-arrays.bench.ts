import { race, type Measure } from "./harness";
import { numberFrom } from "./script";

function inJavaScript() {
  const a = Array.from({ length: 1_000_000 }, (_, i) => i);
  const b = a.map((x) => x * 2).map((x, i) => x + a[i]!);
  return b.filter((x) => x % 2 === 0).reduce((sum, x) => sum + x);
}

export const measure: Measure = () =>
  race({
    work: "F-Script: arithmetic on a million-element array",
    ours: () => numberFrom("a := 1000000 iota. b := a * 2 + a. (b where:(b rem:2) = 0) \\ #+"),
    rivals: { JavaScript: inJavaScript },
    expected: 749998500000,
    atMost: 0.25,
  });
