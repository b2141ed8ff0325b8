import { RESERVED_NAMES } from "../../engine/template";
import { anyOf, groups, re, type Grammar, type Rule } from "./textmate";

/** What the page around a script adds to it. */
export interface Surroundings {
  /** The tag's closer, which ends even a string or a comment. */
  readonly closer: string;
  /** A backslash that does not belong to the page. */
  readonly backslash: string;
  /** Rules that apply throughout the script. */
  readonly rules: readonly Rule[];
}

const NAME = re`[A-Za-z_][A-Za-z0-9_]*+`;
const AFTER_OPERAND = re`(?:(?<=[\w)\]}'])\s+|(?<=[)\]}']))`;
const CONTROL_KEYWORDS = ["ifTrue", "ifFalse", "whileTrue", "whileFalse", "do", "timesRepeat", "onException"];

export function scriptGrammar(): Grammar {
  return { name: "F-Script", scopeName: "source.f-script", patterns: scriptRules() };
}

/** Brackets are single tokens, not regions, so that an unfinished block cannot outlast its tag. */
export function scriptRules(page?: Surroundings): Rule[] {
  const backslash = page?.backslash ?? re`\\`;
  const operator = re`(?:[-+<>=*/?~!%&|]|${backslash})+`;
  const quoted = (quote: string, kind: string, name: string, patterns: Rule[]): Rule => ({
    name,
    begin: quote,
    beginCaptures: { 0: { name: `punctuation.definition.${kind}.begin.f-script` } },
    end: (kind === "string" ? "'(?!')" : quote) + (page ? `|(?=${page.closer})` : ""),
    endCaptures: { 0: { name: `punctuation.definition.${kind}.end.f-script` } },
    patterns: [...(page?.rules ?? []), ...patterns],
  });

  return [
    ...(page?.rules ?? []),
    quoted('"', "comment", "comment.block.f-script", []),
    quoted("'", "string", "string.quoted.single.f-script", [
      { name: "constant.character.escape.f-script", match: re`''|${backslash}(?:['ntrabfv]|${backslash})` },
    ]),
    ...BLOCK_HEADERS,
    { name: "constant.other.symbol.f-script", match: re`#(?:${operator}|[A-Za-z_][\w:]*)` },
    { name: "constant.numeric.f-script", match: re`\b(?:16r[0-9A-F]+|\d+(?:\.\d+)?(?:[edq][-+]?\d+)?)` },
    ...MESSAGES,
    ...NAMES,
    { name: "keyword.operator.assignment.f-script", match: ":=" },
    { name: "keyword.control.return.f-script", match: re`\^` },
    { name: "keyword.operator.f-script", match: operator },
    ...PUNCTUATION,
  ];
}

const BAR = "punctuation.separator.bar.f-script";

/** `[:a :b |` and `| x y |`. */
const BLOCK_HEADERS: Rule[] = [
  {
    match: re`(?<=\[)\s*((?::\s*${NAME}\s*)+)(\|)`,
    captures: { 1: { patterns: [{ name: "variable.parameter.f-script", match: NAME }] }, 2: { name: BAR } },
  },
  {
    match: re`(?:^|(?<=[\[{|]))\s*(\|)((?:\s*${NAME})+)\s*(\|)`,
    captures: groups(BAR, "variable.other.local.f-script", BAR),
  },
];

const MESSAGES: Rule[] = [
  { name: "keyword.control.f-script", match: re`\b${anyOf(CONTROL_KEYWORDS)}:(?!=)` },
  { name: "entity.name.function.f-script", match: re`${NAME}:(?!=)` },
  // A name is a unary message when an operand, or a cascade's semicolon, comes before it.
  {
    match: re`(?:${AFTER_OPERAND}|(?<=;)\s*|(?<=[\w)\]}'])\s*((?:@\d*\s*)+))(${NAME})(?!:|\s*:=)`,
    captures: groups("keyword.operator.pattern.f-script", "entity.name.function.f-script"),
  },
  { name: "keyword.operator.pattern.f-script", match: re`@\d*` },
];

const NAMES: Rule[] = [
  { name: "constant.language.f-script", match: re`\b(?:true|false|YES|NO|nil)\b` },
  {
    name: "variable.language.f-script",
    match: re`\b${anyOf(["self", "super", "sys", ...RESERVED_NAMES.keys()])}\b`,
  },
  { name: "support.class.f-script", match: re`\b(?=[A-Z])${NAME}(?!\s*:=)` },
  { name: "variable.other.f-script", match: NAME },
];

const PUNCTUATION: Rule[] = [
  { name: "punctuation.terminator.statement.f-script", match: re`\.` },
  { name: "punctuation.separator.f-script", match: "[;,]" },
  { name: "punctuation.section.block.f-script", match: re`[\[\]]` },
  { name: "punctuation.section.collection.f-script", match: re`#(?=\{)|[{}]` },
  { name: "punctuation.section.group.f-script", match: "[()]" },
];
