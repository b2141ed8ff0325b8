export interface Delimiters {
  readonly open: string;
  readonly close: string;
}

export const BRACKETS: Delimiters = { open: "[[", close: "]]" };
export const BRACES: Delimiters = { open: "{{", close: "}}" };

/** The values of the setting and the flag that override detection. */
export const DELIMITERS_BY_NAME = { brackets: BRACKETS, braces: BRACES } as const;

/** The pair that a setting names; undefined for "auto" and anything else. */
export function delimitersNamed(name: unknown): Delimiters | undefined {
  return name === "brackets" || name === "braces" ? DELIMITERS_BY_NAME[name] : undefined;
}

const OWN_COMMANDS = String.raw`(?:fscript|foreach|endforeach|endloop|identify)\s|loop\s+\w+\s+[-\w]|endif END`;
const RESERVED = String.raw`(?:baseURL|framework|resources|objectContext) END|(?:objectContext|globals)\.[\w.@]{1,200} END`;
/** Client-side template libraries and plain JavaScript have these words too. */
const COMMON_COMMANDS = String.raw`(?:if|index|comment|field)\s+[\w'"]|date\s+['"%]|(?:date|else) END`;

/** A pattern for the tags that start in one of these ways. " END" stands for the closer. */
function tagsOf({ open, close }: Delimiters, ...starts: string[]): RegExp {
  const escaped = (delimiter: string): string => delimiter.replace(/./g, "\\$&");
  const inside = starts.join("|").replaceAll(" END", `\\s{0,200}${escaped(close)}`);
  return new RegExp(`${escaped(open)}\\s{0,200}(?:${inside})`, "gi");
}

/** From the surest kind of evidence to the least sure. */
const EVIDENCE = [
  {
    brackets: tagsOf(BRACKETS, OWN_COMMANDS, RESERVED),
    braces: tagsOf(BRACES, OWN_COMMANDS, RESERVED),
    bracesBesideLibrary: tagsOf(BRACES, OWN_COMMANDS),
  },
  { brackets: tagsOf(BRACKETS, COMMON_COMMANDS), braces: tagsOf(BRACES, COMMON_COMMANDS) },
];
/** A section of Handlebars, Mustache or jQuery templates, whose variables may have any name. */
const LIBRARY_SECTION = /\{\{[#/][a-z]/gi;

/** The pair that a text's commands and reserved names are written in, or undefined if it has none. */
export function detectDelimiters(text: string): Delimiters | undefined {
  const usesLibrary = count(text, LIBRARY_SECTION, 1) > 0;
  for (const patterns of EVIDENCE) {
    const bracePattern = usesLibrary ? patterns.bracesBesideLibrary : patterns.braces;
    const braces = bracePattern ? count(text, bracePattern, Infinity) : 0;
    const brackets = count(text, patterns.brackets, Math.max(braces, 1));
    if (brackets + braces > 0) return braces > brackets ? BRACES : BRACKETS;
  }
  return undefined;
}

/** A page's pair: its own evidence, then that of the wrapper's other pages, which are read only if needed. */
export function chooseDelimiters(text: string, otherPages: () => Iterable<string> = () => []): Delimiters {
  const own = detectDelimiters(text);
  if (own) return own;
  let lead = 0;
  for (const other of otherPages()) {
    const found = detectDelimiters(other);
    if (found) lead += found === BRACES ? 1 : -1;
  }
  return lead > 0 ? BRACES : BRACKETS;
}

function count(text: string, pattern: RegExp, enough: number): number {
  let found = 0;
  for (const match of text.matchAll(pattern)) {
    if (text[match.index - 1] !== "\\" && ++found >= enough) break;
  }
  return found;
}

/** Drops the backslash before each delimiter. */
export function unescapeDelimiters(raw: string, { open, close }: Delimiters): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(/\\/g, (backslash, at: number) =>
    raw.startsWith(open, at + 1) || raw.startsWith(close, at + 1) ? "" : backslash,
  );
}

/** Respells an example that is written with `[[ ]]`. */
export function withDelimiters(example: string, { open, close }: Delimiters): string {
  return example.replace(/\[\[|\]\]/g, (found) => (found === "[[" ? open : close));
}
