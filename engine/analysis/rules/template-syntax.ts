import type { Rule } from "../checking/rule";

/** What the template parser finds, and its messages explain. */
export const TEMPLATE_SYNTAX_RULES: readonly Rule[] = [
  {
    code: "malformed-command",
    severity: "error",
    summary: "A command lacks one of its parts, or is mistyped.",
    explanation:
      "Every part of a command is required, the loop's tag and step included. The message shows the form. A mistyped command, such as `end if` or `foreach task in tasks`, has a fix.",
    wrong: "[[identify city 'Oslo']][[city]]",
    right: "[[identify city = 'Oslo']][[city]]",
  },
  {
    code: "nested-block",
    severity: "error",
    summary: "A block's tag holds another tag.",
    explanation:
      "A field or a script can be built from inner tags, but an `if`, a `foreach` or a `loop` cannot. Their operands are looked up anyway.",
    wrong: "[[identify n = 3]][[if [[n]] > 2]]Many[[endif]]",
    right: "[[identify n = 3]][[if n > 2]]Many[[endif]]",
  },
  {
    code: "unclosed-quote",
    severity: "warning",
    summary: "A quote inside a tag is never closed.",
    explanation: "The rest of the tag is taken as the quoted text.",
    wrong: "[[identify city = 'Oslo]][[city]]",
    right: "[[identify city = 'Oslo']][[city]]",
  },
  {
    code: "incomplete-comparison",
    severity: "warning",
    summary: "A comparison has no right side.",
    explanation: "The left side is then tested alone. To compare with empty text, write `''`.",
    wrong: "[[identify n = 3]][[if n > ]]Some[[endif]]",
    right: "[[identify n = 3]][[if n > 0]]Some[[endif]]",
  },
  {
    code: "miscmerge-only",
    severity: "warning",
    summary: "A command or expression that Daylite may lack.",
    explanation:
      "Daylite's template language descends from MiscMerge, which has more than the vendor documents. The preview runs these forms. If your Daylite has them too, switch this rule off.",
    wrong: "[[set city = 'Oslo']][[city]]",
    right: "[[identify city = 'Oslo']][[city]]",
  },
  {
    code: "too-deep",
    severity: "error",
    summary: "Blocks or tags nest past the limit.",
    explanation:
      "The limit lies far above real use, so look for a missing end tag in text that a program wrote.",
    wrong: `${"[[if 1]]".repeat(600)}Deep${"[[endif]]".repeat(600)}`,
    wrongInWords: "Six hundred `if` blocks, one inside another.",
    right: "[[if 1]][[if 1]]Deep[[endif]][[endif]]",
  },
  {
    code: "limit-exceeded",
    severity: "error",
    summary: "A script's brackets or messages nest past the limit.",
    explanation: "The rest of the script is left unread. Split the expression into several statements.",
    wrong: `[[fscript ${"(".repeat(600)}1${")".repeat(600)}]]`,
    wrongInWords: "A number inside six hundred pairs of parentheses.",
    right: "[[fscript ((1))]]",
  },
];
