import { distance } from "fastest-levenshtein";
import type { Basis } from "../../basis";
import { nearest } from "../../text/nearest";
import type { Severity } from "../../text/problem";

/** What can be said of a name that we do not know. */
export interface Slip {
  /** The known name that was probably meant. */
  readonly meant: string | undefined;
  /** A warning where it is very likely a typing mistake; a hint where it may be a name that we lack. */
  readonly severity: Extract<Severity, "warning" | "hint">;
  /** A sentence to append to the message, or nothing. */
  readonly advice: string;
}

/** @param isRealWord The name is known elsewhere, so it was typed on purpose. */
export function slipAmong(name: string, known: Iterable<string>, isRealWord = false): Slip {
  const meant = nearest(name, known);
  if (meant === undefined) return { meant, severity: "hint", advice: "" };
  const severity = isRealWord || mayBeSibling(name, meant) ? "hint" : "warning";
  return { meant, severity, advice: ` Did you mean "${meant}"?` };
}

/** Our spelling of an inferred key is a guess, so the author's may be the right one. */
export function allowingForGuess(slip: Slip, name: string, basisOfMeant: Basis | undefined): Slip {
  const { meant = "" } = slip;
  const mayBeRight = basisOfMeant === "inferred" && (isOtherSpelling(name, meant) || !isOneSlip(name, meant));
  return mayBeRight ? { ...slip, severity: "hint" } : slip;
}

/** The two differ as two programmers' names for one thing do: `firstName` and `firstname`, `user` and `users`. */
function isOtherSpelling(name: string, known: string): boolean {
  const root = (text: string): string => text.replace(/(?<=e)d(?=[A-Z:]|$)|s(?=[A-Z:]|$)/g, "").toLowerCase();
  return name.toLowerCase() === known.toLowerCase() || root(name) === root(known);
}

/** Daylite's names come in families, of which we know only some members: `extra13`, `isActive`, `setMaximum:`. */
function mayBeSibling(name: string, known: string): boolean {
  const [typed, meant] = [name.toLowerCase(), known.toLowerCase()];
  if (typed === meant) return false;
  // One other letter makes another short word: `Term` and `Team`, `rate` and `date`.
  if (typed.length <= 4 && typed.length === meant.length && distance(typed, meant) === 1) return true;
  if (stemOf(name) === stemOf(known)) return true;
  if (isOneSlip(name, known)) return false;
  const [typedWords, knownWords] = [wordsOf(name), wordsOf(known)];
  const strange = typedWords.filter((word) => !knownWords.includes(word));
  return (
    strange.length === 1 && typedWords.length >= knownWords.length && !nearest(strange.join(), knownWords)
  );
}

/** One letter is wrong, missing or extra, or the letters are out of order. */
export function isOneSlip(name: string, known: string): boolean {
  const [typed, meant] = [name.toLowerCase(), known.toLowerCase()];
  return distance(typed, meant) < 2 || [...typed].sort().join() === [...meant].sort().join();
}

function stemOf(name: string): string {
  return name.replace(/\d+|ID(?=:?$)|^is(?=[A-Z])/g, "").toLowerCase();
}

function wordsOf(name: string): string[] {
  return name.split(/:|(?<=[a-z])(?=[A-Z])/).filter((word) => word !== "");
}
