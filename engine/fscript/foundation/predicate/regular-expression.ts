import { literally, type TextPattern } from "./text-pattern";

/** The expression is wrong, or uses a part of ICU's syntax that the preview leaves out. */
export class UnusableExpression extends Error {
  constructor(
    message: string,
    readonly isGap = false,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 100;
const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)`;
const TOKEN = new RegExp(
  String.raw`\(\?(?:[imsx]*[:)]|<?[=!]|<\w+>|>)|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|${ESCAPE}|.`,
  "gsu",
);
const IN_CLASS = new RegExp(String.raw`\[:(\w+):\]|${ESCAPE}`, "gsu");
const WORD = String.raw`\p{L}\p{M}\p{N}_`;
const CLASSES = new Map([
  ["\\w", WORD],
  ["\\d", "\\p{Nd}"],
  ...Object.entries({
    alpha: "\\p{L}",
    digit: "\\p{Nd}",
    alnum: "\\p{L}\\p{Nd}",
    upper: "\\p{Lu}",
    lower: "\\p{Ll}",
    punct: "\\p{P}",
    space: "\\s",
  }),
]);
const ANCHORS = new Map(
  Object.entries({ "\\A": "(?<![^])", "\\z": "(?![^])", "\\Z": "(?![^])", "\\W": `[^${WORD}]` }),
);

/** Reads ICU's syntax, as MATCHES does. @throws UnusableExpression */
export function regularExpression(source: string, ignoresCase: boolean): TextPattern {
  const tokens: string[] = Array.from(source.match(TOKEN) ?? []).reverse();
  const next = (): string => tokens.at(-1) ?? "";
  let flags = ignoresCase ? "i" : "";

  function choice(depth: number): TextPattern {
    if (depth > MAX_DEPTH) throw new UnusableExpression(`it is nested more than ${MAX_DEPTH} deep`);
    const options = [sequence(depth)];
    while (next() === "|" && tokens.pop()) options.push(sequence(depth));
    return { kind: "choice", parts: options };
  }

  function sequence(depth: number): TextPattern {
    const parts: TextPattern[] = [];
    while (!["", "|", ")"].includes(next())) {
      const token = tokens.pop() ?? "";
      const part = token.startsWith("(") ? group(token, depth) : atom(token, flags);
      const bounds = repetition(next());
      parts.push(bounds && tokens.pop() ? { kind: "repeat", part, ...bounds } : part);
    }
    return { kind: "sequence", parts };
  }

  function group(opener: string, depth: number): TextPattern {
    const outerFlags = flags;
    const [, added = "", end] = /^\(\?([imsx]*)([:)])$/.exec(opener) ?? [];
    if (added.includes("x") || opener === "(?>") throw new UnusableExpression(`it uses ${opener}`, true);
    flags = [...new Set(flags + added)].join("");
    if (end === ")") return { kind: "sequence", parts: [] };
    const part = choice(depth + 1);
    if (tokens.pop() !== ")") throw new UnusableExpression("a bracket is never closed");
    flags = outerFlags;
    if (!/[=!]$/.test(opener)) return part;
    return { kind: "look", part, behind: opener.includes("<"), wanted: opener.endsWith("=") };
  }

  const pattern = choice(0);
  if (tokens.length > 0) throw new UnusableExpression("a closing bracket has no opening one");
  return pattern;
}

function repetition(token: string): { least: number; most: number } | undefined {
  if (/^[*+?]/.test(token)) return { least: token[0] === "+" ? 1 : 0, most: token[0] === "?" ? 1 : Infinity };
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}/.exec(token) ?? [];
  if (least === undefined) return undefined;
  return { least: Number(least), most: comma ? Number(most || Infinity) : Number(least) };
}

function atom(token: string, flags: string): TextPattern {
  if (/^\\[1-9kQGXRhH]/.test(token)) throw new UnusableExpression(`it uses ${token}`, true);
  if (repetition(token)) throw new UnusableExpression(`${token} has nothing to repeat`);
  let source =
    ANCHORS.get(token) ?? token.replace(IN_CLASS, (text, name?: string) => respelled(name ?? text));
  if (CLASSES.has(token)) source = `[${source}]`;
  else if (token === "]" || token === "}") source = literally(token);
  try {
    return { kind: "atom", test: new RegExp(source, `${flags}uy`) };
  } catch {
    throw new UnusableExpression(`${token} is malformed`);
  }
}

/** ICU lets any punctuation be escaped, and its classes reach beyond ASCII. */
function respelled(escape: string): string {
  if (/^\\[^A-Za-z\d]$/u.test(escape)) return literally(escape.slice(1));
  return CLASSES.get(escape) ?? escape.replace(/^\\x\{/, "\\u{");
}
