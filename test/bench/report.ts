import { writeFileSync } from "node:fs";
import type { Measure } from "./harness";

/** The end of a workload's process: hands its figures to `run.ts`, through the file that it named. */
export async function report(measure: Measure): Promise<never> {
  writeFileSync(process.argv[2]!, JSON.stringify(await measure()));
  process.exit(0);
}
