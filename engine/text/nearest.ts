import { distance } from "fastest-levenshtein";

/** The known name that `name` is probably a slip for, if any is close enough to say so. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  // Short names are all near each other, so they get no slack beyond letter case and swapped letters.
  const allowed = typed.length < 4 ? 0 : typed.length < 8 ? 1 : 2;
  let best: string | undefined;
  let bestSlips = allowed + 1;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - typed.length) > allowed) continue;
    const lower = candidate.toLowerCase();
    const slips = swapsNeighbours(typed, lower) ? Math.min(1, allowed) : distance(typed, lower);
    if (slips < bestSlips) [best, bestSlips] = [candidate, slips];
  }
  return best;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const suggestion = nearest(name, known);
  return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`;
}

function swapsNeighbours(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
