import type { Word } from "../../../text/span";

export interface Token extends Word {
  readonly kind: "number" | "string" | "name" | "variable" | "placeholder" | "symbol" | "stray" | "end";
}

const SHAPES: readonly (readonly [Token["kind"], RegExp])[] = [
  ["number", /0[xX][\da-fA-F]+|(\d+(\.\d+)?|\.\d+)([eE][+-]?\d+)?/y],
  ["name", /[#@]?[\p{L}_][\p{L}\d_]*/uy],
  ["variable", /\$[\p{L}_][\p{L}\d_]*/uy],
  ["placeholder", /%([@K]|l{0,2}[diuf])/y],
  ["symbol", /[=!<>]=|=[<>]|<>|&&|\|\||\*\*|[-+*/=!<>(){}[\],.:]/y],
  ["stray", /./suy],
];

/** The token at or after an offset. */
export function tokenAt(text: string, offset: number): Token {
  let start = offset;
  while (/\s/.test(text.charAt(start))) start++;
  const token = (kind: Token["kind"], end: number): Token => ({
    kind,
    text: text.slice(start, end),
    span: { start, end },
  });
  const first = text.charAt(start);
  if (first === "'" || first === '"') {
    let end = start + 1;
    while (end < text.length && text[end] !== first) end += text[end] === "\\" ? 2 : 1;
    return end < text.length ? token("string", end + 1) : token("stray", text.length);
  }
  for (const [kind, shape] of SHAPES) {
    shape.lastIndex = start;
    if (shape.test(text)) return token(kind, shape.lastIndex);
  }
  return token("end", start);
}

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/** Other backslashes stay, for LIKE and MATCHES to read. */
export function stringValue({ text }: Token): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (whole, code?: string, character?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character ?? ""] ?? whole),
    );
}
