import { arrayOf, BOOLEAN, instanceOf, NUMBER, STRING } from "../../../types";
import { raise } from "../../runtime/errors";
import type { Runtime } from "../../runtime/runtime";
import {
  classMethod,
  type ClassPart,
  gaps,
  instanceOfReceiver,
  type MethodDefinition,
  methodsOf,
  param,
  sameAsReceiver,
} from "../../table";
import { FSArray, type FSClass, FSMutableString, FSString } from "../../values";
import { inferred } from "../inferred";
import { withoutArguments } from "./format";
import { characterSet } from "./character-set";
import { folded } from "./compare-text";
import { spanIn } from "./find-text";
import { joined, stringArray } from "./script-string";

const { method } = methodsOf<FSString>();

function checkIndex(index: number, limit: number, text: string): number {
  return index < limit
    ? index
    : raise("NSRangeException", `Index ${index} lies outside a string of length ${text.length}.`);
}

function integerValue(text: string, bits: number): number {
  const limit = 2 ** (bits - 1);
  return Math.max(-limit, Math.min(limit - 1, Number(/^\s*[+-]?\d+/.exec(text)?.[0] ?? 0))) + 0;
}

function doubleValue(text: string): number {
  return Number(/^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/i.exec(text)?.[0] ?? 0);
}

function padded(text: string, length: number, padding: string, start: number, runtime: Runtime): string {
  if (length <= text.length) return text.slice(0, length);
  if (start >= padding.length)
    raise("NSInvalidArgumentException", `The padding has no character at index ${start}.`);
  runtime.budget.reserveText(length);
  return text.padEnd(length, padding.slice(start) + padding.slice(0, start));
}

const reading = (
  selector: string,
  doc: string,
  read: (text: string) => number,
  example?: string,
): MethodDefinition => method({ selector, returns: NUMBER, doc, example, run: ({ text }) => read(text) });

const changing = (
  selector: string,
  doc: string,
  change: (text: string) => string,
  example?: string,
): MethodDefinition => method({ selector, returns: STRING, doc, example, run: ({ text }) => change(text) });

const numbers = (): MethodDefinition[] => [
  reading("length", "The number of UTF-16 units.", (text) => text.length, "'Daylite' length → 7"),
  reading(
    "intValue",
    "The whole number that the text begins with, or 0.",
    (text) => integerValue(text, 32),
    "'12px' intValue → 12",
  ),
  reading("integerValue", "The whole number that the text begins with, or 0.", (text) =>
    integerValue(text, 64),
  ),
  reading(
    "doubleValue",
    "The number that the text begins with, or 0.",
    doubleValue,
    "' -3.5 kg' doubleValue → -3.5",
  ),
  reading("floatValue", "As `doubleValue`, to about seven digits.", (text) => Math.fround(doubleValue(text))),
  ...inferred(reading("longLongValue", "The same as `integerValue`.", (text) => integerValue(text, 64))),
  method({
    selector: "boolValue",
    returns: BOOLEAN,
    doc: "Whether the text begins with Y, y, T, t or a digit other than 0.",
    example: "{'yes', '1', '0', 'no'} boolValue → {YES, YES, NO, NO}",
    run: ({ text }) => /^\s*[+-]?0*[1-9yt]/i.test(text),
  }),
  method({
    selector: "characterAtIndex:",
    params: [param.unsigned("index")],
    returns: NUMBER,
    doc: "The code of the UTF-16 unit at an index.",
    example: "'A' characterAtIndex:0 → 65",
    run: ({ text }, index) => text.charCodeAt(checkIndex(index, text.length, text)),
  }),
];

const parts = (): MethodDefinition[] => [
  method({
    selector: "substringFromIndex:",
    params: [param.unsigned("index")],
    returns: STRING,
    doc: "The text from an index on. The index may be the length, and no more.",
    example: "'Daylite' substringFromIndex:3 → 'lite'",
    run: ({ text }, index) => text.slice(checkIndex(index, text.length + 1, text)),
  }),
  method({
    selector: "substringToIndex:",
    params: [param.unsigned("index")],
    returns: STRING,
    doc: "The text before an index. The index may be the length, and no more.",
    example: "'Daylite' substringToIndex:3 → 'Day'",
    run: ({ text }, index) => text.slice(0, checkIndex(index, text.length + 1, text)),
  }),
  method({
    selector: "substringWithRange:",
    params: [param.range("range")],
    returns: STRING,
    doc: "The text in a range.",
    example: "'Daylite' substringWithRange:(NSValue rangeWithLocation:1 length:2) → 'ay'",
    run: ({ text }, range) => text.slice(range.location, spanIn(text, range).end),
  }),
  method({
    selector: "componentsSeparatedByString:",
    params: [param.string("separator")],
    returns: arrayOf(STRING),
    doc: "The pieces between separators, empty ones included.",
    example: "{} ++ ('a,b,,c' componentsSeparatedByString:',') → {'a', 'b', '', 'c'}",
    run: ({ text }, separator, runtime) =>
      FSArray.foundation(
        stringArray(
          separator === "" ? [text] : text.split(separator, runtime.budget.mostElements + 1),
          runtime,
        ),
      ),
  }),
  method({
    selector: "componentsSeparatedByCharactersInSet:",
    params: [characterSet("separators")],
    returns: arrayOf(STRING),
    doc: "The pieces between any characters of a set, empty ones included.",
    run: ({ text }, set, runtime) => FSArray.foundation(stringArray(set.split(text), runtime)),
  }),
  method({
    selector: "stringByTrimmingCharactersInSet:",
    params: [characterSet("characters")],
    returns: STRING,
    doc: "The text without a set's characters at either end.",
    example: "' a b ' stringByTrimmingCharactersInSet:NSCharacterSet whitespaceCharacterSet → 'a b'",
    run: ({ text }, set) => set.trim(text),
  }),
];

const changes = (): MethodDefinition[] => [
  changing(
    "uppercaseString",
    "The text in capitals.",
    (text) => text.toUpperCase(),
    "'Oslo' uppercaseString → 'OSLO'",
  ),
  changing("lowercaseString", "The text in small letters.", (text) => text.toLowerCase()),
  changing(
    "capitalizedString",
    "The text with a capital at the start of each word, and small letters elsewhere.",
    (text) =>
      text.replace(
        /(\p{Cased})([\p{Cased}\p{M}'’]*)/gu,
        (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
      ),
    "'jane van DOE' capitalizedString → 'Jane Van Doe'",
  ),
  method({
    selector: "stringByAppendingString:",
    params: [param.string("other")],
    returns: STRING,
    doc: "The two strings joined, as by `++`.",
    run: ({ text }, other, runtime) => joined(text, other, runtime),
  }),
  method({
    selector: "stringByPaddingToLength:withString:startingAtIndex:",
    params: [param.unsigned("length"), param.string("padding"), param.unsigned("index")],
    returns: STRING,
    doc: "The text cut to a length, or filled up to it on the right.",
    example: "'7' stringByPaddingToLength:4 withString:'.' startingAtIndex:0 → '7...'",
    run: ({ text }, length, padding, start, runtime) => padded(text, length, padding, start, runtime),
  }),
  method({
    selector: "mutableCopy",
    returns: instanceOf("NSMutableString"),
    doc: "A copy that can be changed.",
    run: ({ text }) => FSMutableString.of(text),
  }),
  ...inferred(
    changing(
      "precomposedStringWithCanonicalMapping",
      "The text with accents joined to their letters.",
      (text) => text.normalize("NFC"),
    ),
    changing(
      "decomposedStringWithCanonicalMapping",
      "The text with accents apart from their letters.",
      (text) => text.normalize("NFD"),
    ),
    method({
      selector: "stringByFoldingWithOptions:locale:",
      params: [param.unsigned("options"), param.any("locale")],
      returns: STRING,
      doc: "The text without the differences that the options ignore.",
      example: "'Zoë' stringByFoldingWithOptions:NSDiacriticInsensitiveSearch locale:nil → 'Zoe'",
      run: ({ text }, options) => folded(text, options),
    }),
    method({
      selector: "stringByAppendingFormat:",
      params: [param.string("format")],
      returns: STRING,
      doc: "The text joined to a format, which F-Script cannot give any values.",
      run: ({ text }, format, runtime) => joined(text, withoutArguments(format), runtime),
    }),
  ),
];

const like = (self: FSString, text: string): FSString =>
  (self instanceof FSMutableString ? FSMutableString : FSString).of(text);
const made = ({ name }: FSClass, text: string): FSString =>
  (name === "NSMutableString" ? FSMutableString : FSString).of(text);

const initialisers = (): MethodDefinition[] => [
  method({
    selector: "initWithString:",
    params: [param.string("text")],
    returns: sameAsReceiver,
    doc: "A string with the same characters as another.",
    run: like,
  }),
  method({
    selector: "initWithFormat:",
    params: [param.string("format")],
    returns: sameAsReceiver,
    doc: "The text of a format, which F-Script cannot give any values.",
    run: (self, format) => like(self, withoutArguments(format)),
  }),
];

const classMethods = (): MethodDefinition[] => [
  classMethod({
    selector: "string",
    returns: instanceOfReceiver,
    doc: "An empty string.",
    run: (self) => made(self, ""),
  }),
  classMethod({
    selector: "stringWithString:",
    params: [param.string("text")],
    returns: instanceOfReceiver,
    doc: "A string with the same characters as another.",
    run: made,
  }),
  classMethod({
    selector: "stringWithFormat:",
    params: [param.string("format")],
    returns: instanceOfReceiver,
    doc: "The text of a format. F-Script cannot give it any values: join strings with `++` instead.",
    run: (self, format) => made(self, withoutArguments(format)),
  }),
  ...gaps(
    `stringWithContentsOfFile: stringWithContentsOfFile:encoding:error: stringWithContentsOfURL: stringWithContentsOfURL:encoding:error:`,
    "Reads a file or an address.",
  ),
  ...gaps(
    "stringWithUTF8String: stringWithCString:encoding: localizedStringWithFormat:",
    "Makes a string from C's kind.",
  ),
];

export const NS_STRING: ClassPart = {
  name: "NSString",
  origin: "Foundation",
  doc: "Text, written `'like this'`.",
  create: () => FSString.of(""),
  classMethods,
  methods: () => [
    ...numbers(),
    ...parts(),
    ...changes(),
    ...initialisers(),
    ...gaps(
      "writeToFile:atomically: writeToFile:atomically:encoding:error: writeToURL:atomically:encoding:error:",
      "Writes a file.",
    ),
    ...gaps(
      "initWithContentsOfFile:encoding:error: initWithContentsOfURL:encoding:error:",
      "Reads a file or an address.",
    ),
    ...gaps(
      `UTF8String cStringUsingEncoding: dataUsingEncoding: dataUsingEncoding:allowLossyConversion: initWithData:encoding:
       lengthOfBytesUsingEncoding: canBeConvertedToEncoding:`,
      "Works with the text's bytes.",
    ),
    ...gaps("propertyList", "Reads the text as a property list."),
    ...gaps(
      "lineRangeForRange: paragraphRangeForRange: rangeOfComposedCharacterSequenceAtIndex:",
      "Widens a range to whole units of text.",
    ),
  ],
};
