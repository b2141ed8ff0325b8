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

/** Patterns for tags that show a pair to be in use, from the surest kind to the least sure. */
function evidenceFor(open: string, close: string): RegExp[] {
  const tag = (inside: string, flags: string): RegExp => new RegExp(`${open}\\s{0,200}(?:${inside})`, flags);
  const end = `\\s{0,200}${close}`;
  return [
    tag(
      `(?:fscript|foreach|endforeach|endloop|identify)\\s|loop\\s+\\w+\\s+[-\\w]|` +
        `(?:endif|baseURL|framework|resources|objectContext)${end}|(?:objectContext|globals)\\.[\\w.@]{1,200}${end}`,
      "gi",
    ),
    // Client-side template libraries and plain JavaScript have these words too.
    tag(`(?:if|index|comment|field)\\s+[\\w'"]|date\\s+['"%]|(?:date|else)${end}`, "gi"),
  ];
}

const BRACKET_EVIDENCE = evidenceFor("\\[\\[", "\\]\\]");
const BRACE_EVIDENCE = evidenceFor("\\{\\{", "\\}\\}");

/** The pair that a text's commands and reserved names are written in, or undefined if it has none. */
export function detectDelimiters(text: string): Delimiters | undefined {
  for (const [rank, bracketPattern] of BRACKET_EVIDENCE.entries()) {
    const braces = count(text, BRACE_EVIDENCE[rank] ?? bracketPattern, Infinity);
    const brackets = count(text, bracketPattern, Math.max(braces, 1));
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
