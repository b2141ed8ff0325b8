import type { Figure, Measure } from "./harness";
import { OURS, peerServers } from "./language-servers/contenders";
import { measureSession } from "./language-servers/session";

/** The greatest ratio to the best peer, at 500 and at 5,000 lines. */
const ASPECTS = [
  { key: "start", work: "Start to first diagnostics", unit: "ms", targets: [1 / 4, 1 / 4] },
  { key: "diagnostics", work: "Edit to diagnostics", unit: "ms", targets: [1 / 10, 1 / 10] },
  { key: "completion", work: "Edit to completion", unit: "ms", targets: [1, 1 / 3] },
  { key: "memory", work: "Language server's peak memory", unit: "MB", targets: [3 / 4, 3 / 4] },
] as const;

const GROWTH = 12;

export const measure: Measure = async () => {
  const figures: Figure[] = [];
  const ours = [];
  for (const [size, lines] of [500, 5000].entries()) {
    const own = await measureSession(OURS, lines);
    const rivals = [];
    for (const peer of await peerServers()) rivals.push(await measureSession(peer, lines));
    ours.push(own);
    for (const { key, work, unit, targets } of ASPECTS) {
      for (const [rank, rival] of rivals.toSorted((a, b) => a[key] - b[key]).entries()) {
        figures.push({
          work: `${work}, ${lines.toLocaleString("en")} lines`,
          unit,
          ours: own[key],
          rival: { name: rival.name, value: rival[key] },
          atMost: rank === 0 ? targets[size] : undefined,
        });
      }
    }
  }
  const huge = await measureSession(OURS, 50_000);
  for (const { key, work, unit } of ASPECTS) {
    const rival = { name: "itself at 5,000", value: ours[1]![key] };
    figures.push({ work: `${work}, 50,000 lines`, unit, ours: huge[key], rival, atMost: GROWTH });
  }
  return figures;
};
