import { type Measure, median } from "./harness";
import { inWorkspace } from "./language-servers/author";
import { INFO_PLIST, OURS } from "./language-servers/contenders";
import { timeToOpen } from "./language-servers/session";

const LINES = 500;
const ROUNDS = 9;

function crowd() {
  const files: Record<string, string> = {};
  for (let n = 1; n < 200; n++) {
    files[`Report${n}.dl4wreport/Info.plist`] = INFO_PLIST;
    files[`Report${n}.dl4wreport/Main.html`] = `${OURS.head}\n${OURS.section(n)}`;
    files[`Report${n}.dl4wreport/Person.html`] = "[[id]]";
  }
  for (let n = 0; n < 10_000; n++) files[`site/part${n % 100}/page${n}.html`] = `<p>Page ${n}</p>`;
  return files;
}

export const measure: Measure = () =>
  inWorkspace(OURS, LINES, (alone) =>
    inWorkspace(
      OURS,
      LINES,
      async (crowded) => {
        const rounds = [];
        while (rounds.length < ROUNDS)
          rounds.push({ alone: await timeToOpen(alone), crowded: await timeToOpen(crowded) });
        return [
          {
            work: "First diagnostics among 200 wrappers and 10,000 other files",
            unit: "ms" as const,
            ours: median(rounds.map((round) => round.crowded)),
            rival: { name: "a lone wrapper", value: median(rounds.map((round) => round.alone)) },
            atMost: 1.5,
          },
        ];
      },
      crowd(),
    ),
  );
