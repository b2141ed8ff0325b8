import { COMMANDS, RESERVED_NAMES, type CommandName } from "../../engine/template";
import type { PageLanguage } from "./page-languages";
import { scriptRules } from "./script-grammar";
import { anyOf, groups, re, type Rule } from "./textmate";

/** As `meta.embedded`, it makes a tag code to the editor even inside a string or a comment. */
export const TAG_SCOPE = "meta.embedded.tag.daylite-report";

/** Quotes and comments hide no delimiter from Daylite, so every part of a tag includes these. */
const THROUGHOUT: Rule[] = [{ include: "#escaped-delimiter" }, { include: "#tag" }];

/** A line of markup: a tag that is still open there has lost its closer, and gives the page back. */
const MARKUP_RESUMES = re`^(?=\s*</?[A-Za-z])`;

const KEYWORD = "keyword.control.daylite-report";
const DECLARED = "variable.other.declaration.daylite-report";
const LABEL = "entity.name.type.label.daylite-report";

/** The rules for tags, by the names under which they include each other. */
export function tagRepository(language: PageLanguage): Record<string, Rule> {
  const { open, close } = language;
  return {
    "escaped-delimiter": {
      name: "constant.character.escape.daylite-report",
      match: re`\\(?:${open}|${close})`,
    },
    tag: {
      name: TAG_SCOPE,
      begin: open,
      beginCaptures: { 0: { name: "punctuation.section.embedded.begin.daylite-report" } },
      end: `(${close})|${MARKUP_RESUMES}`,
      endCaptures: groups("punctuation.section.embedded.end.daylite-report"),
      patterns: commandRules(language),
    },
    operands: { patterns: operandRules(language) },
  };
}

/** Each runs from a tag's first word, on whichever line that is, up to the closer. */
function commandRules({ open, close }: PageLanguage): Rule[] {
  const wordEnd = re`(?=\s|$|${close})`;
  const word = re`(?:(?!${open}|${close})[^\s\\=])+`;
  const keyword = (...names: CommandName[]): string => `((?i:${anyOf(names)}))${wordEnd}`;
  const withOperands = (begin: string, scopes: string[], ...first: Rule[]): Rule => ({
    begin,
    beginCaptures: groups(...scopes),
    end: `(?=${close})|${MARKUP_RESUMES}`,
    patterns: [...first, { include: "#operands" }],
  });
  const withText = (begin: string, contentName: string, patterns = THROUGHOUT): Rule => ({
    begin: re`${begin}\s*`,
    beginCaptures: groups(KEYWORD),
    end: `(?=${close})`,
    contentName,
    patterns,
  });
  const labelAfter = (operands: number): Rule => ({
    match: re`\G((?:\s+${word}){${operands}})\s+(${word})`,
    captures: { 1: { patterns: [{ include: "#operands" }] }, 2: { name: LABEL } },
  });
  const declaring = (...names: CommandName[]): string => re`${keyword(...names)}(?:\s+(${word}))?`;
  const commands = [...COMMANDS.values()];
  const assignments = commands.filter(({ parameters }) => parameters.includes("=")).map(({ name }) => name);
  const script = scriptRules({ closer: close, backslash: re`\\(?!${open}|${close})`, rules: THROUGHOUT });

  return [
    withText(keyword("fscript"), "meta.embedded.block.f-script", script),
    withText(keyword("comment"), "comment.block.daylite-report"),
    withText(keyword("date", "copy", "debug", "include"), "string.unquoted.daylite-report"),
    withOperands(declaring("foreach"), [KEYWORD, DECLARED], labelAfter(1)),
    withOperands(declaring("loop"), [KEYWORD, DECLARED], labelAfter(3)),
    withOperands(declaring(...assignments), [KEYWORD, DECLARED]),
    withOperands(keyword("endforeach", "endloop"), [KEYWORD], labelAfter(0)),
    withOperands(keyword(...commands.map(({ name }) => name)), [KEYWORD]),
    withOperands(re`(?=\S)`, []),
  ];
}

function operandRules({ open, close }: PageLanguage): Rule[] {
  const letter = re`(?:(?!${open}|${close})[^\s<>!=()|&,.'"\\])`;
  const quoted = (quote: string, name: string): Rule => ({
    name,
    begin: quote,
    end: `${quote}|(?=${close})|${MARKUP_RESUMES}`,
    patterns: [...THROUGHOUT, { name: "constant.character.escape.daylite-report", match: re`\\${quote}` }],
  });
  return [
    ...THROUGHOUT,
    quoted("'", "string.quoted.single.daylite-report"),
    quoted('"', "string.quoted.double.daylite-report"),
    { name: "keyword.operator.daylite-report", match: re`[<>=!&|]+|(?<=\s)[-+*/%](?=\s)` },
    { name: "constant.numeric.daylite-report", match: re`(?<!\.)[-+]?\d+(?:\.\d+)?(?!${letter})` },
    { name: "support.function.aggregate.daylite-report", match: re`@\w+` },
    { name: "punctuation.accessor.daylite-report", match: re`\.` },
    { name: "variable.other.property.daylite-report", match: re`(?<=\.)${letter}+` },
    { name: "variable.language.daylite-report", match: `${anyOf(RESERVED_NAMES.keys())}(?!${letter})` },
    { name: "variable.other.daylite-report", match: `${letter}+` },
  ];
}
