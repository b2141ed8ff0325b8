import { COMMANDS } from "../../engine/template";
import type { PageLanguage } from "./page-languages";
import { anyOf, re } from "./textmate";

type Pair = readonly [open: string, close: string];

interface Pattern {
  readonly pattern: string;
  readonly flags: "i";
}

/** The parts that we use of VS Code's `language-configuration.json`. */
interface LanguageConfiguration {
  readonly comments: { readonly blockComment: Pair };
  readonly brackets: readonly Pair[];
  readonly colorizedBracketPairs: readonly Pair[];
  readonly autoClosingPairs: readonly { open: string; close: string; notIn?: ("string" | "comment")[] }[];
  readonly autoCloseBefore: string;
  readonly surroundingPairs: readonly Pair[];
  readonly wordPattern: string;
  readonly indentationRules: { increaseIndentPattern: Pattern; decreaseIndentPattern: Pattern };
  readonly onEnterRules?: readonly {
    beforeText: Pattern;
    afterText?: Pattern;
    action: { indent: "indent" | "indentOutdent" };
  }[];
  readonly folding?: { markers: { start: string; end: string } };
}

const BRACKETS: Pair[] = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
];
const QUOTES: Pair[] = [
  ["'", "'"],
  ['"', '"'],
];

// A delimiter is two brackets, so it closes itself too. Scripts in a page get the page's pairs.
const AUTO_CLOSING: LanguageConfiguration["autoClosingPairs"] = [
  ...BRACKETS.map(([open, close]) => ({ open, close })),
  ...QUOTES.map(([open, close]) => ({ open, close, notIn: ["string" as const, "comment" as const] })),
];

const VOID_ELEMENTS = "area base br col embed hr img input link meta param source track wbr".split(" ");

const BLOCK_HEADER_ENDS_LINE = re`\[[\s\w:]*\|[\s\w|]*(?<=\|\s*)$`;

function anyCase(...alternatives: string[]): Pattern {
  return { pattern: alternatives.join("|"), flags: "i" };
}

export function scriptConfiguration(): LanguageConfiguration {
  return {
    comments: { blockComment: ['"', '"'] },
    brackets: BRACKETS,
    colorizedBracketPairs: BRACKETS,
    autoClosingPairs: AUTO_CLOSING,
    autoCloseBefore: ".,;)]} \n\t",
    surroundingPairs: [...BRACKETS, ...QUOTES],
    wordPattern: re`\d+\.\d+|\w+`,
    indentationRules: {
      increaseIndentPattern: anyCase(re`[\[{(]\s*$`, BLOCK_HEADER_ENDS_LINE),
      decreaseIndentPattern: anyCase(re`^\s*[\]})]`),
    },
    onEnterRules: [
      {
        beforeText: anyCase(BLOCK_HEADER_ENDS_LINE),
        afterText: anyCase(re`^\s*\]`),
        action: { indent: "indentOutdent" },
      },
    ],
  };
}

export function pageConfiguration({ delimiters, open, close }: PageLanguage): LanguageConfiguration {
  const blocks = [...COMMANDS.values()].flatMap(({ name, closedBy }) =>
    closedBy ? [{ name, closedBy }] : [],
  );
  const tag = (names: string[]): string => re`${open}\s*${anyOf(names)}(?=\s|${close})`;
  const wholeTag = re`${open}(?:(?!${close}).)*${close}`;
  const blockStart = tag([...blocks.map(({ name }) => name), "else", "elseif"]);
  const blockEnd = tag([...blocks.map(({ closedBy }) => closedBy), "else", "elseif"]);
  const openBlock = re`${blockStart}(?!.*${blockEnd})`;
  const scriptStart = re`${open}\s*fscript\s*$`;
  // A `>` in a tag or between quotes does not end the element's start.
  const attributes = re`(?:${wholeTag}|"[^"]*"|'[^']*'|(?!${open})[^"'<>])*`;
  const elementStart = re`<(?!${anyOf([...VOID_ELEMENTS, "html"])}\b)([a-z][\w:-]*)(?![\w:-])${attributes}(?<!/)>`;

  return {
    // Daylite has no comment of its own, and tags run even inside MiscMerge's.
    comments: { blockComment: ["<!--", "-->"] },
    brackets: [["<!--", "-->"], [delimiters.open, delimiters.close], ...BRACKETS],
    // Delimiters keep the theme's colour for them, and a bracket in prose is only prose.
    colorizedBracketPairs: [],
    autoClosingPairs: [...AUTO_CLOSING, { open: "<!--", close: "-->", notIn: ["string", "comment"] }],
    // A tag is as often typed before an end tag, a quote or a path as before a space.
    autoCloseBefore: `.,;:=)]}<>"'/&% \n\t`,
    surroundingPairs: [...BRACKETS, ...QUOTES, ["<", ">"]],
    wordPattern: re`-?\d*\.\d\w*|[\w#\u00c0-\uffff-]+`,
    indentationRules: {
      increaseIndentPattern: anyCase(
        re`${elementStart}(?!.*</\1\s*>)`,
        openBlock,
        scriptStart,
        "<!--(?!.*-->)",
      ),
      decreaseIndentPattern: anyCase(re`^\s*${anyOf([re`</(?!html\b)[\w:-]+\s*>`, blockEnd, close, "-->"])}`),
    },
    onEnterRules: [
      {
        beforeText: anyCase(
          re`${elementStart}\s*$`,
          re`${blockStart}(?:(?!${close}).)*${close}\s*$`,
          scriptStart,
        ),
        afterText: anyCase(re`^\s*${anyOf(["</", blockEnd, close])}`),
        action: { indent: "indentOutdent" },
      },
    ],
    folding: { markers: { start: re`^\s*<!--\s*#region\b`, end: re`^\s*<!--\s*#endregion\b` } },
  };
}
