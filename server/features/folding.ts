import { type FoldingRange, FoldingRangeKind, FoldingRangeRequest } from "vscode-languageserver";
import { foldsOf } from "../../engine/assist";
import type { Feature } from "../session";

export const folding: Feature = (session) => {
  session.onFile(FoldingRangeRequest.type, async ({ page }) => {
    if (!page) return undefined;
    const ours = foldsOf(page).map(({ startLine, endLine, isComment }): FoldingRange => ({
      startLine,
      endLine,
      kind: isComment ? FoldingRangeKind.Comment : undefined,
    }));
    const theirs = page.template ? await session.contributions((each) => each.foldingRanges?.(page)) : [];
    // An editor folds one range for each line.
    const taken = new Set(ours.map(({ startLine }) => startLine));
    const others = theirs.flat().filter(({ startLine }) => !taken.has(startLine));
    return [...ours, ...others].sort((a, b) => a.startLine - b.startLine);
  });
  return { foldingRangeProvider: true };
};
