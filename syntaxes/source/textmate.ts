/** Scopes for the groups of a match, by number. */
export type Captures = Record<number, Pick<Rule, "name" | "patterns">>;

/** One rule of a TextMate grammar. Its expressions are Oniguruma's, and see one line at a time. */
export interface Rule {
  readonly name?: string;
  readonly contentName?: string;
  readonly include?: string;
  readonly match?: string;
  readonly captures?: Captures;
  readonly begin?: string;
  readonly beginCaptures?: Captures;
  readonly end?: string;
  readonly endCaptures?: Captures;
  readonly patterns?: readonly Rule[];
}

export interface Grammar {
  readonly name: string;
  readonly scopeName: string;
  readonly patterns: readonly Rule[];
  /** Rules that are tried wherever a scope selector holds, inside other grammars too. */
  readonly injections?: Record<string, Rule>;
  readonly repository?: Record<string, Rule>;
}

/** Writes a regular expression without doubling its backslashes. */
export const re = String.raw;

export function anyOf(alternatives: Iterable<string>): string {
  return `(?:${[...alternatives].join("|")})`;
}

/** Names the groups of a match, from the first on. */
export function groups(...names: string[]): Captures {
  return Object.fromEntries(names.map((name, index) => [index + 1, { name }]));
}
