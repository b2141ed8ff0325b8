import { median } from "../harness";
import { type Author, inWorkspace } from "./author";
import type { Contender } from "./contenders";

const WARM_UPS = 20;
const ROUNDS = 11;
const STARTS = 3;

export async function timeToOpen(newAuthor: () => Author) {
  const author = newAuthor();
  const time = await author.open();
  await author.finish();
  return time;
}

/** The medians of one server on a page of that many lines. */
export function measureSession(contender: Contender, lines: number) {
  return inWorkspace(contender, lines, async (newAuthor) => {
    const starts = [];
    while (starts.length < STARTS) starts.push(await timeToOpen(newAuthor));
    const author = newAuthor();
    await author.open();
    const rounds = [];
    while (rounds.length < WARM_UPS + ROUNDS) rounds.push(await author.round());
    const timed = rounds.slice(WARM_UPS);
    return {
      name: contender.name,
      start: median(starts),
      diagnostics: median(timed.map((round) => round.diagnostics)),
      completion: median(timed.map((round) => round.completion)),
      memory: await author.finish(),
    };
  });
}
