import type { Span } from "../../../text/span";
import { BOOLEAN, instanceOf, NUMBER, STRING } from "../../../types";
import type { Runtime } from "../../runtime/runtime";
import { type ClassPart, type MethodDefinition, methodsOf, param } from "../../table";
import { FSRange, FSString, NOT_FOUND } from "../../values";
import { inferred } from "../inferred";
import { localeParameter } from "../locale";
import { characterSet, type FSCharacterSet } from "./character-set";
import { collator, compareText, folded, TEXT_OPTION } from "./compare-text";
import { occurrences, replacing, spanIn, wholeOf } from "./find-text";

const { method } = methodsOf<FSString>();
const RANGE = instanceOf("NSValue");

/** The comparing selectors that take just the other string, so that a sort can do without sending them. */
export const TEXT_ORDERS: ReadonlyMap<string, { options: number; isLocalized: boolean; doc: string }> =
  new Map(
    Object.entries({
      "compare:": { options: 0, isLocalized: false, doc: "by character code, so capitals come first" },
      "caseInsensitiveCompare:": {
        options: TEXT_OPTION.ignoresCase,
        isLocalized: false,
        doc: "whatever the letter case",
      },
      "localizedCompare:": { options: 0, isLocalized: true, doc: "in the language's alphabetical order" },
      "localizedCaseInsensitiveCompare:": {
        options: TEXT_OPTION.ignoresCase,
        isLocalized: true,
        doc: "in the language's alphabetical order, whatever the letter case",
      },
      "localizedStandardCompare:": {
        options: TEXT_OPTION.numeric,
        isLocalized: true,
        doc: "as the Finder sorts, with 9 before 10",
      },
    }),
  );

function firstRange(text: string, wanted: string, options: number, within = wholeOf(text)): FSRange {
  const [found] = occurrences(text, wanted, options, within);
  return found ? new FSRange(found.start, found.end - found.start) : new FSRange(NOT_FOUND, 0);
}

function characterRange(text: string, set: FSCharacterSet, options: number): FSRange {
  const characters = Array.from(text.matchAll(/./gsu));
  if (options & TEXT_OPTION.backwards) characters.reverse();
  const found = characters
    .slice(0, options & TEXT_OPTION.anchored ? 1 : undefined)
    .find(([it]) => set.has(it));
  return found ? new FSRange(found.index, found[0].length) : new FSRange(NOT_FOUND, 0);
}

export function replaced(
  text: string,
  spans: readonly Span[],
  replacement: string,
  runtime: Runtime,
): string {
  runtime.budget.reserveText(text.length + spans.length * replacement.length);
  return replacing(text, spans, replacement);
}

const comparing = (): MethodDefinition[] => [
  ...Array.from(TEXT_ORDERS, ([selector, { options, isLocalized, doc }]) =>
    method({
      selector,
      params: [param.orNil(param.string("other"))],
      returns: NUMBER,
      doc: `-1, 0 or 1 as it sorts before, with or after the other, ${doc}.`,
      run: ({ text }, other, runtime) =>
        isLocalized
          ? collator(runtime.region.locale, options).compare(text, other ?? "")
          : compareText(text, other ?? "", options),
    }),
  ),
  method({
    selector: "compare:options:",
    params: [param.orNil(param.string("other")), param.unsigned("options")],
    returns: NUMBER,
    doc: "As `compare:`, with a sum of options such as `NSCaseInsensitiveSearch` and `NSNumericSearch`.",
    example: "'file9' compare:'file10' options:NSNumericSearch → -1",
    run: ({ text }, other, options) => compareText(text, other ?? "", options),
  }),
  method({
    selector: "isEqualToString:",
    params: [param.any("other")],
    returns: BOOLEAN,
    doc: "Whether the other string has the same characters.",
    run: ({ text }, other) => other instanceof FSString && other.text === text,
  }),
  ...inferred(
    method({
      selector: "compare:options:range:",
      params: [param.string("other"), param.unsigned("options"), param.range("range")],
      returns: NUMBER,
      doc: "As `compare:options:`, for a part of this string.",
      run: ({ text }, other, options, range) =>
        compareText(text.slice(range.location, spanIn(text, range).end), other, options),
    }),
    method({
      selector: "compare:options:range:locale:",
      params: [
        param.string("other"),
        param.unsigned("options"),
        param.range("range"),
        param.orNil(localeParameter),
      ],
      returns: NUMBER,
      doc: "As `compare:options:range:`, in a language's alphabetical order.",
      run: ({ text }, other, options, range, locale) => {
        const part = text.slice(range.location, spanIn(text, range).end);
        return locale
          ? collator(locale.tag, options).compare(part, other)
          : compareText(part, other, options);
      },
    }),
    method({
      selector: "commonPrefixWithString:options:",
      params: [param.string("other"), param.unsigned("options")],
      returns: STRING,
      doc: "The start that the two strings share.",
      example: "'Monday' commonPrefixWithString:'month' options:NSCaseInsensitiveSearch → 'Mon'",
      run: ({ text }, other, options) => {
        let length = 0;
        while (
          length < text.length &&
          folded(text.charAt(length), options) === folded(other.charAt(length), options)
        )
          length++;
        return text.slice(0, length);
      },
    }),
  ),
];

const testing = (
  selector: string,
  doc: string,
  holds: (text: string, part: string) => boolean,
): MethodDefinition =>
  method({
    selector,
    params: [param.string("part")],
    returns: BOOLEAN,
    doc: `${doc} An empty string gives NO.`,
    run: ({ text }, part) => part !== "" && holds(text, part),
  });

const finding = (): MethodDefinition[] => [
  testing("hasPrefix:", "Whether the text begins with another.", (text, part) => text.startsWith(part)),
  testing("hasSuffix:", "Whether the text ends with another.", (text, part) => text.endsWith(part)),
  testing(
    "containsString:",
    "Whether the text holds another.",
    (text, part) => firstRange(text, part, 0).length > 0,
  ),
  method({
    selector: "rangeOfString:",
    params: [param.string("part")],
    returns: RANGE,
    doc: "Where a text first occurs. If it does not, the range's `location` is `NSNotFound`.",
    example: "('Daylite' rangeOfString:'li') location → 3",
    run: ({ text }, part) => firstRange(text, part, 0),
  }),
  method({
    selector: "rangeOfString:options:",
    params: [param.string("part"), param.unsigned("options")],
    returns: RANGE,
    doc: "As `rangeOfString:`, with a sum of options such as `NSCaseInsensitiveSearch` and `NSBackwardsSearch`.",
    example: "('a.b.c' rangeOfString:'.' options:NSBackwardsSearch) location → 3",
    run: ({ text }, part, options) => firstRange(text, part, options),
  }),
  ...inferred(
    testing(
      "localizedCaseInsensitiveContainsString:",
      "Whether the text holds another, whatever the letter case.",
      (text, part) => firstRange(text, part, TEXT_OPTION.ignoresCase).length > 0,
    ),
    method({
      selector: "rangeOfString:options:range:",
      params: [param.string("part"), param.unsigned("options"), param.range("range")],
      returns: RANGE,
      doc: "As `rangeOfString:options:`, within a range.",
      run: ({ text }, part, options, range) => firstRange(text, part, options, spanIn(text, range)),
    }),
    method({
      selector: "rangeOfCharacterFromSet:",
      params: [characterSet("characters")],
      returns: RANGE,
      doc: "Where a character of a set first occurs.",
      example: "('No. 12' rangeOfCharacterFromSet:NSCharacterSet decimalDigitCharacterSet) location → 4",
      run: ({ text }, set) => characterRange(text, set, 0),
    }),
    method({
      selector: "rangeOfCharacterFromSet:options:",
      params: [characterSet("characters"), param.unsigned("options")],
      returns: RANGE,
      doc: "As `rangeOfCharacterFromSet:`, with `NSBackwardsSearch` or `NSAnchoredSearch`.",
      run: ({ text }, set, options) => characterRange(text, set, options),
    }),
  ),
];

const replacements = (): MethodDefinition[] => [
  method({
    selector: "stringByReplacingOccurrencesOfString:withString:",
    params: [param.string("part"), param.string("replacement")],
    returns: STRING,
    doc: "The text with every occurrence of a part replaced.",
    example: "'R&D' stringByReplacingOccurrencesOfString:'&' withString:'&amp;' → 'R&amp;D'",
    run: ({ text }, part, replacement, runtime) =>
      replaced(text, [...occurrences(text, part, 0, wholeOf(text))], replacement, runtime),
  }),
  ...inferred(
    method({
      selector: "stringByReplacingOccurrencesOfString:withString:options:range:",
      params: [
        param.string("part"),
        param.string("replacement"),
        param.unsigned("options"),
        param.range("range"),
      ],
      returns: STRING,
      doc: "The text with the occurrences within a range replaced, found by the options.",
      run: ({ text }, part, replacement, options, range, runtime) =>
        replaced(text, [...occurrences(text, part, options, spanIn(text, range))], replacement, runtime),
    }),
    method({
      selector: "stringByReplacingCharactersInRange:withString:",
      params: [param.range("range"), param.string("replacement")],
      returns: STRING,
      doc: "The text with a range replaced.",
      run: ({ text }, range, replacement, runtime) =>
        replaced(text, [spanIn(text, range)], replacement, runtime),
    }),
  ),
];

export const STRING_SEARCH: ClassPart = {
  name: "NSString",
  origin: "Foundation",
  methods: () => [...comparing(), ...finding(), ...replacements()],
};
