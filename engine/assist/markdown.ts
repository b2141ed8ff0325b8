import type { Basis } from "../basis";

// Whatever an author or a mock file named goes through `code` or `codeBlock`, so that it stays text.

export function code(text: string): string {
  const line = text.replace(/\s+/g, " ");
  const ticks = fenceFor(line, 1);
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

export function codeBlock(text: string, language = "text"): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function basisNote(basis: Basis | undefined): string | undefined {
  return basis === "inferred" ? "_Inferred: no document or published script confirms this._" : undefined;
}

function fenceFor(text: string, shortest: number): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  return "`".repeat(Math.max(shortest, longestRun + 1));
}
