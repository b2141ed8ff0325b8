import { race, type Measure } from "./harness";
import { numberFrom } from "./script";

function inJavaScript() {
  let i = 0;
  let s = 0;
  while (i < 1_000_000) {
    s = s + (i % 7);
    i = i + 1;
  }
  return s;
}

export const measure: Measure = () =>
  race({
    work: "F-Script: a loop of a million passes",
    ours: () => numberFrom("i := 0. s := 0. [i < 1000000] whileTrue:[s := s + (i rem:7). i := i + 1]. s"),
    rivals: { JavaScript: inJavaScript },
    expected: 2999997,
    atMost: 60,
  });
