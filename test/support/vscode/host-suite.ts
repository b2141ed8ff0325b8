// Runs inside VS Code's extension host, where the `vscode` module is the real one.
import { writeFile } from "node:fs/promises";

export interface Outcome {
  readonly file: string;
  readonly name: string;
  readonly failure?: string;
}

/** What each `test/vscode/host/*.host.ts` exports as `tests`. A test fails by throwing. */
export type HostTests = Record<string, () => unknown>;

export async function runSuite(files: Record<string, HostTests>, resultsFile: string) {
  const outcomes: Outcome[] = [];
  for (const [file, tests] of Object.entries(files)) {
    for (const [name, test] of Object.entries(tests)) {
      try {
        await test();
        outcomes.push({ file, name });
      } catch (error) {
        outcomes.push({ file, name, failure: (error instanceof Error && error.stack) || String(error) });
      }
    }
  }
  await writeFile(resultsFile, JSON.stringify(outcomes));
}
