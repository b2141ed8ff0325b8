import { isDeepStrictEqual } from "node:util";
import { loadScenario, type Scenario } from "../../engine/daylite/scenario";
import type { Files } from "../../engine/files";
import { isLitter } from "../../engine/wrapper/names";
import type { Call } from "../supervision/calls";
import type { Situation, Writes } from "./job";

interface Loaded {
  readonly scenario: Scenario;
  readonly request: string;
  /** One for each thing that loading asked of the files. It tells whether the answer is still the same. */
  readonly checks: readonly ((files: Files) => boolean)[];
  /** The writes that are in the database, each with the journal's mark after it. */
  readonly applied: { readonly run: number; readonly mark: number }[];
}

/** Keeps a scenario's database between jobs, since making one can take seconds, and brings it to each job's state. */
export class MockData {
  private loaded: Loaded | undefined;

  /**
   * `unfit` lists the runs whose writes name records that the data no longer has.
   * @throws What `loadScenario` throws.
   */
  prepare(files: Files, situation: Situation, call: Call): { scenario: Scenario; unfit: number[] } {
    const request = JSON.stringify([situation.folder, situation.data]);
    if (this.loaded?.request !== request || !this.loaded.checks.every((isSame) => isSame(files))) {
      // Let go first: two large databases at once would double the memory.
      this.loaded = undefined;
      this.loaded = { ...load(files, situation, call), request, applied: [] };
    }
    return { scenario: this.loaded.scenario, unfit: bringTo(this.loaded, situation.writes) };
  }
}

function load(files: Files, { folder, data }: Situation, call: Call): Pick<Loaded, "scenario" | "checks"> {
  const checks: ((files: Files) => boolean)[] = [];
  const noted = <Answer>(ask: (files: Files) => Answer): Answer => {
    const answer = ask(files);
    checks.push((later) => isDeepStrictEqual(ask(later), answer));
    return answer;
  };
  const scenario = loadScenario({
    files: {
      read: (path) => noted((asked) => asked.read(path)),
      list: (path) => noted((asked) => asked.list(path)?.filter(({ name }) => !isLitter(name))),
    },
    wrapperFolder: folder,
    data,
    onProgress: (done, total) => call.progress({ label: "Making the mock data…", fraction: done / total }),
  });
  return { scenario, checks };
}

/** Undoes whatever the database holds beyond what `writes` starts with, and replays the rest. */
function bringTo({ scenario: { database }, applied }: Loaded, writes: readonly Writes[]): number[] {
  const differing = applied.findIndex(({ run }, at) => run !== writes[at]?.run);
  if (differing >= 0) applied.length = differing;
  database.undoTo(applied.at(-1)?.mark ?? 0);
  const unfit: number[] = [];
  for (const { run, changes } of writes.slice(applied.length)) {
    if (database.replay(changes)) applied.push({ run, mark: database.mark() });
    else unfit.push(run);
  }
  return unfit;
}
