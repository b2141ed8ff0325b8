import { race, type Measure } from "./harness";
import { numberFrom } from "./script";

const SCRIPT = `
  a := {}. 1 to:100000 do:[:i | a add:#{'id' -> i, 'v' -> (i * 7919 rem:100003)}].
  ((a sortedArrayUsingDescriptors:{NSSortDescriptor sortDescriptorWithKey:'v' ascending:true}) at:0) at:'id'`;

function inJavaScript() {
  const rows: Map<string, number>[] = [];
  for (let i = 1; i <= 100_000; i++)
    rows.push(new Map<string, number>().set("id", i).set("v", (i * 7919) % 100003));
  return rows.toSorted((a, b) => a.get("v")! - b.get("v")!)[0]!.get("id");
}

export const measure: Measure = () =>
  race({
    work: "F-Script: make and sort 100,000 dictionaries",
    ours: () => numberFrom(SCRIPT),
    rivals: { JavaScript: inJavaScript },
    expected: 47318,
    atMost: 1.5,
  });
