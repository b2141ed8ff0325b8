import { NUMBER, STRING } from "../../../types";
import { previewGap } from "../../runtime/errors";
import {
  classMethod,
  type ClassPart,
  gaps,
  type MethodDefinition,
  methodsOf,
  param,
  type Parameter,
} from "../../table";
import { FSNumber, type Value } from "../../values";
import { formatterBehavior } from "../formatter";
import { inferred } from "../inferred";
import { FSLocale, localeParameter } from "../locale";
import { setting } from "../setting";
import { exactOf, FSDecimal } from "./decimal";
import { FSNumberFormatter } from "./formatter-settings";
import { affixText, type NumberFormat, readNumber, writeNumber } from "./number-format";
import { quoted, subpatterns } from "./number-pattern";

const { method } = methodsOf<FSNumberFormatter>();

function written(self: FSNumberFormatter, number: Value): string | null {
  if (!(number instanceof FSNumber)) return null;
  if (Number.isNaN(number.value)) return self.notANumberSymbol;
  if (number.value === 0 && self.zeroSymbol !== null) return self.zeroSymbol;
  if (number.value !== 0 || self.zeroPattern === undefined) return writeNumber(exactOf(number), self.format);
  return /[#0]/.test(self.zeroPattern)
    ? writeNumber(exactOf(number), self.formatWith(self.zeroPattern))
    : self.zeroPattern;
}

function read(self: FSNumberFormatter, text: string | null): Value {
  const digits =
    text === self.zeroSymbol && text !== null ? "0" : readNumber(text ?? "", self.format, self.isLenient);
  if (digits === undefined || (!self.readsFractions && !Number.isInteger(Number(digits)))) return null;
  return self.makesDecimals ? new FSDecimal(digits) : new FSNumber(Number(digits));
}

/** A setting that is one field of the format. Nil takes a choice back. */
function choice<Key extends keyof NumberFormat>(
  key: Key,
  parameter: Parameter<NumberFormat[Key] | null>,
  doc: string,
): MethodDefinition[] {
  return setting(
    parameter,
    doc,
    (self: FSNumberFormatter) => self.format[key],
    (self, value) => self.choose(key, value ?? undefined),
  );
}

type KeysOf<T> = {
  [Key in keyof NumberFormat]: NumberFormat[Key] extends T ? Key : never;
}[keyof NumberFormat];

/** ICU stops at about this many digits too. */
const MOST_DIGITS = 999;

function count(key: KeysOf<number>, doc: string): MethodDefinition[] {
  const given = param.unsigned(key);
  const convert = (value: Value): number | undefined => {
    const number = given.convert(value);
    return number && Math.min(number, MOST_DIGITS);
  };
  return choice(key, { ...given, convert }, doc);
}

const text = (key: KeysOf<string>, doc: string, name: string = key): MethodDefinition[] =>
  choice(key, param.orNil(param.string(name)), doc);
const flag = (key: KeysOf<boolean>, doc: string, name: string = key): MethodDefinition[] =>
  choice(key, param.flag(name), doc);

const affix = (key: KeysOf<string>, doc: string): MethodDefinition[] =>
  setting(
    param.orNil(param.string(key)),
    doc,
    ({ format }: FSNumberFormatter) => affixText(format[key], format),
    (self, value) => self.choose(key, quoted(value ?? "")),
  );

const patternPart = (self: FSNumberFormatter, index: number): string | undefined =>
  subpatterns(self.pattern ?? self.stylePattern)[index];

const documented = (): MethodDefinition[] => [
  ...setting(
    param.unsigned("numberStyle"),
    "The locale's way to write a kind of number, such as `NSNumberFormatterCurrencyStyle`.",
    (self: FSNumberFormatter) => self.style,
    (self, style) => Object.assign(self, { style, pattern: undefined, zeroPattern: undefined }),
  ),
  ...setting(
    param.string("format"),
    "The pattern, such as `#,##0.00`. After semicolons come those for negative numbers, or for zero and negative numbers.",
    (self: FSNumberFormatter) => self.pattern ?? self.stylePattern,
    (self, format) => {
      const parts = subpatterns(format);
      [self.zeroPattern] = parts.length > 2 ? parts.splice(1, 1) : [];
      self.usePattern(parts.join(";"));
    },
  ),
  ...setting(
    param.orNil(param.string("positiveFormat")),
    "The pattern, such as `$#,##0.00`. Negative numbers get a minus sign before it.",
    (self: FSNumberFormatter) => patternPart(self, 0) ?? "",
    (self, format) => {
      const negative = self.pattern === undefined ? undefined : patternPart(self, 1);
      self.usePattern(format === null ? undefined : `${format}${negative ? `;${negative}` : ""}`);
    },
  ),
  ...count("minimumFractionDigits", "The fewest decimals that it writes."),
  ...count("maximumFractionDigits", "The most decimals that it writes. A half rounds to the even digit."),
  ...flag("usesGroupingSeparator", "Whether thousands are separated."),
  ...text("currencySymbol", "The symbol that the currency style writes."),
  ...text("currencyCode", "The currency, such as `EUR`, which gives the symbol and the decimals."),
  ...setting(
    param.orNil(localeParameter),
    "The locale whose separators, currency and styles it uses.",
    (self: FSNumberFormatter) => self.locale,
    (self, locale, runtime) => (self.locale = locale ?? FSLocale.of(runtime)),
  ),
];

const digitsAndSymbols = (): MethodDefinition[] => [
  ...count("minimumIntegerDigits", "The fewest digits before the point; zeros fill up."),
  ...count("maximumIntegerDigits", "The most digits before the point; higher ones are dropped."),
  ...flag("usesSignificantDigits", "Whether it counts significant digits instead of decimals."),
  ...count("minimumSignificantDigits", "The fewest significant digits."),
  ...count("maximumSignificantDigits", "The most significant digits."),
  ...count("groupingSize", "The number of digits in a group."),
  ...count("secondaryGroupingSize", "The number of digits in each group but the last."),
  ...count("roundingMode", "The way it rounds, such as `NSNumberFormatterRoundHalfUp`."),
  ...count("formatWidth", "The width that it pads to."),
  ...count("paddingPosition", "The place of the padding, such as `NSNumberFormatterPadAfterPrefix`."),
  ...choice(
    "multiplier",
    param.orNil(param.number("multiplier")),
    "The factor that numbers are multiplied by first.",
  ),
  ...choice(
    "roundingIncrement",
    param.orNil(param.number("roundingIncrement")),
    "The step that it rounds to, such as 0.05.",
  ),
  ...flag("alwaysShowsDecimalSeparator", "Whether a whole number ends in a point."),
  ...flag("usesGroupingSeparator", "Whether thousands are separated.", "hasThousandSeparators"),
  ...["groupingSeparator", "currencyGroupingSeparator", "thousandSeparator"].flatMap((name) =>
    text("groupingSeparator", "The text between thousands.", name),
  ),
  ...["decimalSeparator", "currencyDecimalSeparator"].flatMap((name) =>
    text("decimalSeparator", "The text before a fraction.", name),
  ),
  ...text("minusSign", "The sign of a negative number."),
  ...text("percentSymbol", "The symbol that the percent style writes."),
  ...text("paddingCharacter", "The character that it pads with."),
  ...affix("positivePrefix", "The text before a positive number."),
  ...affix("positiveSuffix", "The text after a positive number."),
  ...affix("negativePrefix", "The text before a negative number."),
  ...affix("negativeSuffix", "The text after a negative number."),
];

const specialCases = (): MethodDefinition[] => [
  ...setting(
    param.orNil(param.string("negativeFormat")),
    "The pattern of negative numbers, such as `($#,##0.00)`. Only the text around its digits counts.",
    (self: FSNumberFormatter) => patternPart(self, 1) ?? `-${patternPart(self, 0)}`,
    (self, format) => (self.pattern = `${patternPart(self, 0)};${format ?? ""}`),
  ),
  ...(["zeroSymbol", "nilSymbol"] as const).flatMap((key) =>
    setting(
      param.orNil(param.string(key)),
      key === "zeroSymbol"
        ? "The text that stands for zero."
        : "The text that `stringForObjectValue:` gives for nil.",
      (self: FSNumberFormatter) => self[key],
      (self, symbol) => (self[key] = symbol),
    ),
  ),
  ...setting(
    param.string("notANumberSymbol"),
    "The text that stands for NaN.",
    (self: FSNumberFormatter) => self.notANumberSymbol,
    (self, symbol) => (self.notANumberSymbol = symbol),
  ),
  ...setting(
    param.flag("lenient"),
    "Whether it reads numbers that lack its prefix and suffix.",
    (self: FSNumberFormatter) => self.isLenient,
    (self, isLenient) => (self.isLenient = isLenient),
  ),
  ...setting(
    param.flag("generatesDecimalNumbers"),
    "Whether the numbers that it reads are NSDecimalNumbers.",
    (self: FSNumberFormatter) => self.makesDecimals,
    (self, makesDecimals) => (self.makesDecimals = makesDecimals),
  ),
  ...setting(
    param.flag("allowsFloats"),
    "Whether it reads numbers that have a fraction.",
    (self: FSNumberFormatter) => self.readsFractions,
    (self, readsFractions) => (self.readsFractions = readsFractions),
  ),
  ...formatterBehavior(
    () => false,
    (_, isOld) => isOld && previewGap("the number formatter of Mac OS X 10.0"),
  ),
  method({
    selector: "stringForObjectValue:",
    params: [param.any("number")],
    returns: STRING,
    doc: "As `stringFromNumber:`, but nil gives the `nilSymbol`.",
    run: (self, number) => (number === null ? (self.nilSymbol ?? "") : written(self, number)),
  }),
];

export const NS_NUMBER_FORMATTER: ClassPart = {
  name: "NSNumberFormatter",
  superclass: "NSFormatter",
  origin: "Foundation",
  doc: "Writes numbers as text and reads them back. With no style or format it rounds to whole numbers.",
  create: (runtime) => new FSNumberFormatter(FSLocale.of(runtime)),
  methods: () => [
    method({
      selector: "stringFromNumber:",
      params: [param.any("number")],
      returns: STRING,
      doc: "The number as text. Nil for anything that is no number.",
      example: "f := NSNumberFormatter new. f setFormat:'#,##0.00'. f stringFromNumber:1234.5 → '1,234.50'",
      run: written,
    }),
    method({
      selector: "numberFromString:",
      params: [param.orNil(param.string("text"))],
      returns: NUMBER,
      doc: "The number that a text gives, or nil if it does not fit the format.",
      run: read,
    }),
    ...documented(),
    ...inferred(...digitsAndSymbols(), ...specialCases()),
    ...gaps(
      "setMinimum: setMaximum: setRoundingBehavior: setLocalizesFormat: setPlusSign: setExponentSymbol: setInternationalCurrencySymbol:",
      "Limits what it reads, or replaces a rare symbol.",
    ),
  ],
  classMethods: () =>
    inferred(
      classMethod({
        selector: "localizedStringFromNumber:numberStyle:",
        params: [param.any("number"), param.unsigned("style")],
        returns: STRING,
        doc: "A number in the user's locale, with no formatter to set up.",
        run: (_, number, style, runtime) =>
          written(Object.assign(new FSNumberFormatter(FSLocale.of(runtime)), { style }), number),
      }),
    ),
};
