import type { Argument } from "../protocol/panel-messages";
import { addressOf, ROUTES } from "./addresses";
import type { Address } from "./job";
import type { Stage } from "./stage";

/** Opening a page should not wait long on others that are slow, or never end. */
const SEARCH_MS = 3000;
const MOST_TRIES_PER_ACTION = 3;

/**
 * Arguments with which `action` works: those of the first link to it, found by following links from the
 * initial action. Empty if it needs none, the mock file gives them, or no link does.
 */
export function findArguments(stage: Stage, root: string, action: string): readonly Argument[] {
  const initial = stage.wrapper.initialAction?.name.text;
  if (initial === undefined || action === initial || stage.scenario.arguments.has(action)) return [];
  const deadline = performance.now() + SEARCH_MS;
  const interrupted = (): boolean => performance.now() > deadline;
  const { database } = stage.scenario;
  const outputOf = (address: Address): string | undefined => {
    const mark = database.mark();
    const { output } = stage.render(address, { interrupted });
    database.undoTo(mark);
    return output;
  };

  const waiting: Address[] = [{ root, action: initial, arguments: [] }];
  const reached = new Set([initial]);
  for (const page of waiting) {
    const links = interrupted() ? [] : linksIn(outputOf(page) ?? "", root);
    const candidates = links.filter((link) => link.action === action).slice(0, MOST_TRIES_PER_ACTION);
    // If none works, the fault is likelier in the page that the author is about to mend.
    const chosen = candidates.find((link) => outputOf(link) !== undefined) ?? candidates[0];
    if (chosen) return chosen.arguments;
    for (const link of links) {
      if (!reached.has(link.action)) waiting.push(link);
      reached.add(link.action);
    }
  }
  return [];
}

/** The addresses in a page's attributes and script strings, but for those that a script has yet to finish. */
function linksIn(html: string, root: string): Address[] {
  const base = `${root}/${ROUTES.actions}/`;
  const pieces = html.split(base);
  return pieces.slice(1).flatMap((piece, at) => {
    const quote = /["']$/.exec(pieces[at] ?? "")?.[0];
    const [rest = ""] = piece.split(quote ?? /[\s>]/, 1);
    const isUnfinished = quote !== undefined && /^.\s*\+/.test(piece.slice(rest.length));
    const url = base + rest.replace(/&(amp|#38);/g, "&");
    return (!isUnfinished && URL.canParse(url) && addressOf(new URL(url), root)) || [];
  });
}
