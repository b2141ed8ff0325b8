/**
 * LIKE and MATCHES. JavaScript's own matcher backtracks, cannot be interrupted, and takes years over
 * `(a+)+b`. This one carries every place reached at once, and reports its work so that a time limit holds.
 */
export type TextPattern =
  /** One character, or an assertion such as `^`: too small to backtrack. */
  | { readonly kind: "atom"; readonly test: RegExp }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly TextPattern[] }
  | { readonly kind: "repeat"; readonly part: TextPattern; readonly least: number; readonly most: number }
  | { readonly kind: "look"; readonly part: TextPattern; readonly behind: boolean; readonly wanted: boolean };

/** `*` is any text and `?` any character, unless a backslash comes first. */
export function wildcardPattern(wildcards: string): TextPattern {
  const any: TextPattern = { kind: "atom", test: /./suy };
  const parts = Array.from(wildcards.matchAll(/\\?(.)/gsu), ([text, character = ""]): TextPattern => {
    if (text === "*") return { kind: "repeat", part: any, least: 0, most: Infinity };
    return text === "?" ? any : { kind: "atom", test: new RegExp(literally(character), "uy") };
  });
  return { kind: "sequence", parts };
}

/** A regular expression's spelling of one character. */
export function literally(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

export function matchesWhole(pattern: TextPattern, text: string, step: () => void): boolean {
  function ends(part: TextPattern, starts: ReadonlySet<number>): ReadonlySet<number> {
    if (starts.size === 0) return starts;
    switch (part.kind) {
      case "atom": {
        const reached = new Set<number>();
        for (const start of starts) {
          step();
          part.test.lastIndex = start;
          if (part.test.test(text)) reached.add(part.test.lastIndex);
        }
        return reached;
      }
      case "sequence":
        step();
        return part.parts.reduce((reached, next) => ends(next, reached), starts);
      case "choice":
        return new Set(part.parts.flatMap((option) => [...ends(option, starts)]));
      case "repeat":
        return repeated(part, starts);
      case "look": {
        const behind = part.behind && ends(part.part, new Set(Array(text.length + 1).keys()));
        const holds = (at: number): boolean =>
          behind ? behind.has(at) : ends(part.part, new Set([at])).size > 0;
        return new Set([...starts].filter((at) => holds(at) === part.wanted));
      }
    }
  }

  function repeated(
    { part, least, most }: TextPattern & { kind: "repeat" },
    starts: ReadonlySet<number>,
  ): Set<number> {
    let fresh = starts;
    for (let count = 0; count < least && fresh.size > 0; count++) fresh = ends(part, fresh);
    const reached = new Set(fresh);
    for (let count = least; count < most && fresh.size > 0; count++) {
      fresh = new Set([...ends(part, fresh)].filter((at) => !reached.has(at)));
      for (const at of fresh) reached.add(at);
    }
    return reached;
  }

  return ends(pattern, new Set([0])).has(text.length);
}
