import { execFileSync } from "node:child_process";
import { race, type Measure } from "./harness";

// Reading extra certificates would add as much to both, and flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const node = (...words: string[]) => execFileSync(process.execPath, words, { encoding: "utf8", env });

export const measure: Measure = () =>
  race({
    work: "dlreport render of an example, as a whole process",
    ours: () =>
      /<table[^]*<\/html>\s*$/.test(node("dist/dlreport.mjs", "render", "examples/SalesPipeline.dl4wreport")),
    rivals: { "node -e 0": () => node("-e", "0") === "" },
    expected: true,
    atMost: 5,
    warmUps: 2,
  });
